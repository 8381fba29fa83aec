# An oil tank on piles, from Ning 2008 (宁文务), for its depth of settlement: compliance explain . TANK zn
# Pile size and count are assumed. The paper gives no loads or resistances, so the checks are undetermined.
format: 1
name: oil-tank
options: {pile_settlement: block, depth_rule: stress_ratio_20}
boreholes:
- id: ZK1
  water_depth: 0.5
  layers:
  - {name: 粘土, bottom_depth: 0.8, gamma: 17.7}
  - {name: 粘质粉土, bottom_depth: 2, gamma: 19.0}
  - {name: 粉质粘土, bottom_depth: 3.5, gamma: 18.6}
  - {name: 淤泥质粉质粘土, bottom_depth: 11, gamma: 18.1}
  - {name: 粘土, bottom_depth: 19.5, gamma: 17.5}
  - {name: 粘质粉土, bottom_depth: 22.8, gamma: 18.4}
  - {name: 粘土, bottom_depth: 28.5, gamma: 17.7}
  - {name: 粘质粉土, bottom_depth: 31, gamma: 19.0}
  - {name: 粘质粉土夹粘土, bottom_depth: 37.5, gamma: 18.9}
  - {name: 砂质粉土, bottom_depth: 40, gamma: 19.3, Es: 28}
  - {name: 粉砂, bottom_depth: 54.2, gamma: 19.3, Es: 45}
  - {name: 粉质粘土, bottom_depth: 62.6, gamma: 19.1, Es: 22}
  - {name: 砂质粉土夹粘土, bottom_depth: 72.5, gamma: 18.8, Es: 19}
  - {name: 粉质粘土, bottom_depth: 75.5, gamma: 19.1, Es: 20}
  - {name: 粉砂, bottom_depth: 90.3, gamma: 19.1, Es: 60}
piles:
- {id: P, method: pipe, diameter: 0.6, inner_diameter: 0.38, length: 40.5}
caps:
- {id: TANK, pile: P, count: 900, shape: circle, diameter: 82, d: 2, given: {p0: 270}}
