# A 52-storey hotel on piles, from Ning 2008 (宁文务), for its depth of settlement: compliance explain . HOTEL zn
# Pile size and count are assumed. The paper gives no loads or resistances, so the checks are undetermined.
format: 1
name: hotel
options: {pile_settlement: block, depth_rule: deformation_ratio}
boreholes:
- id: ZK1
  water_depth: 1.5
  layers:
  - {name: 杂填土, bottom_depth: 0.7, gamma: 18.0}
  - {name: 粉质粘土, bottom_depth: 2.6, gamma: 19.4}
  - {name: 淤泥质土, bottom_depth: 4.5, gamma: 18.1}
  - {name: 粉质粘土, bottom_depth: 13.4, gamma: 19.3}
  - {name: 粉质粘土, bottom_depth: 16.3, gamma: 18.9}
  - {name: 粘土, bottom_depth: 31, gamma: 19.8}
  - {name: 粉质粘土, bottom_depth: 43.3, gamma: 19.2}
  - {name: 粘土, bottom_depth: 45.1, gamma: 19.5}
  - {name: 粉质粘土夹粉土, bottom_depth: 56.5, gamma: 19.2, Es: 38}
  - {name: 粘土, bottom_depth: 59.5, gamma: 18.7, Es: 17.5}
  - {name: 砂质粉土, bottom_depth: 64.7, gamma: 19.7, Es: 51}
  - {name: 粉质粘土, bottom_depth: 80.5, gamma: 19.6, Es: 33}
  - {name: 粉砂, bottom_depth: 84.6, gamma: 19.7, Es: 45}
  - {name: 粉质粘土, bottom_depth: 99.8, gamma: 19.9, Es: 40}
  - {name: 细砂, bottom_depth: 103.4, gamma: 19.5, Es: 60}
  - {name: 粉质粘土, bottom_depth: 110.3, gamma: 20.1, Es: 48}
  - {name: 细砂, bottom_depth: 115.5, gamma: 20.1, Es: 58}
  - {name: 粉质粘土, bottom_depth: 127.4, gamma: 20.0, Es: 52.5}
  - {name: 细砂, bottom_depth: 130.4, gamma: 19.3, Es: 65}
  - {name: 粉质粘土, bottom_depth: 135.8, gamma: 19.7, Es: 55}
piles:
- {id: P, method: slurry_bored, diameter: 1.0, length: 58}
caps:
- {id: HOTEL, pile: P, count: 600, lx: 75, ly: 73, d: 12, given: {p0: 520}}
