format: 1
name: 小车库
building: {structure: frame, grade: C, storeys: 1, height: 4, basement_depth: 3.1, flood_depth: 2, flotation_grade: B}
parts:
  - {id: 车库}
  - {id: 门房, storeys: 2, height: 7, joined_to: 车库}
boreholes:
  - id: ZK1
    water_depth: 6
    layers:
      - {name: 粉质黏土, thickness: 40, gamma: 19, Es: 9, e: 0.75, IL: 0.4, qsik: 70, qpk: 2500}
slabs:
  - {id: DB1, outline: [[-4, -4], [20, -4], [20, 4], [-4, 4]], d: 3.5, h: 0.4}
footing_types:
  - {id: J1, lx: 2, ly: 2, d: 4, h: 0.9, a_s: 0.05, concrete: C30, building_part: 车库}
footings:
  - {id: J-1, type: J1, x: 0, y: 0}
  - {id: J-2, x: 8, y: 0, rotation: 30, outline: [[-1.5, -1], [1.5, -1], [1.5, 1], [-1.5, 1]], d: 4, h: 0.9, building_part: 车库}
piles:
  - {id: P1, method: dry_bored, diameter: 0.6, length: 10, concrete: C30, tests_specified: 3}
cap_types:
  - {id: CT1, pile: P1, lx: 3, ly: 1.2, d: 4, h: 0.9, a_s: 0.1, concrete: C30}
caps:
  - {id: CT-1, type: CT1, x: 16, y: 0, building_part: 门房}
pile_plan:
  - {id: "1", x: 15.1, y: 0}
  - {id: "2", x: 16.9, y: 0}
columns:
  - {id: KZ1, x: 0, y: 0, lx: 0.5, ly: 0.5}
  - {id: KZ2, x: 8, y: 0, diameter: 0.6}
walls:
  - {id: Q1, x1: 15, y1: 0, x2: 17, y2: 0, thickness: 0.25}
loads:
  - {member: KZ1, action: dead, F: 1200}
  - {member: KZ1, action: live, use: car_park, F: 400}
  - {member: KZ2, combination: standard, F: 700}
  - {member: Q1, combination: standard, F: 1400}
