# A made-up frame. Every pad bears, but the softer clay under one corner fails it on differential settlement.
format: 1
name: frame-on-pads
building: {structure: frame, grade: B, height: 14, storeys: 4}
soils:
  - {id: "1", name: 素填土, gamma: 18}
  - {id: "2", name: 粉质黏土, gamma: 19, fak: 170, Es: 9, e: 0.75, IL: 0.4}
  - {id: "3", name: 黏土, gamma: 18.5, fak: 170, Es: 5, e: 0.84, IL: 0.7}
  - {id: "4", name: 中砂, gamma: 20, fak: 260, Es: 25}
boreholes:
  - {id: ZK1, water_depth: 3, layers: [{soil: "1", bottom_depth: 1}, {soil: "2", bottom_depth: 8}, {soil: "4", bottom_depth: 25}]}
  - id: ZK2
    water_depth: 3
    layers: [{soil: "1", bottom_depth: 1}, {soil: "2", bottom_depth: 3.4}, {soil: "3", bottom_depth: 8}, {soil: "4", bottom_depth: 25}]
footings:
  - {id: J1A, x: 0, y: 0, lx: 3, ly: 3, d: 1.5, borehole: ZK1}
  - {id: J1B, x: 0, y: 5, lx: 3, ly: 3, d: 1.5, borehole: ZK1}
  - {id: J2A, x: 9, y: 0, lx: 3, ly: 3, d: 1.5, borehole: ZK1}
  - {id: J2B, x: 9, y: 5, lx: 3, ly: 3, d: 1.5, borehole: ZK1}
  - {id: J3A, x: 18, y: 0, lx: 3, ly: 3, d: 1.5, borehole: ZK1}
  - {id: J3B, x: 18, y: 5, lx: 3, ly: 3, d: 1.5, borehole: ZK2}
loads:
  - {member: J1A, combination: standard, F: 1400}
  - {member: J1B, combination: standard, F: 1400}
  - {member: J2A, combination: standard, F: 1400}
  - {member: J2B, combination: standard, F: 1400}
  - {member: J3A, combination: standard, F: 1400}
  - {member: J3B, combination: standard, F: 1400}
  - {member: J1A, combination: quasi_permanent, F: 1200}
  - {member: J1B, combination: quasi_permanent, F: 1200}
  - {member: J2A, combination: quasi_permanent, F: 1200}
  - {member: J2B, combination: quasi_permanent, F: 1200}
  - {member: J3A, combination: quasi_permanent, F: 1200}
  - {member: J3B, combination: quasi_permanent, F: 1200}
