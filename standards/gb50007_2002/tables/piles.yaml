shaft_working_factor:
  clause: "8.5.9"
  title: {zh: 工作条件系数, en: Working-condition factor}
  provenance: secondary
  replaces: gb50007_2011
  keys: {method: {match: choice}}
  columns: {low: "", high: ""}
  rows: [[[precast, pipe], 0.75, 0.75], [[slurry_bored, dry_bored, hand_dug, driven_cast], 0.6, 0.7]]

least_pile_concrete:
  clause: "8.5"
  title: {zh: 桩身混凝土最低强度等级, en: Least grade of a pile's concrete}
  provenance: secondary
  replaces: gb50007_2011
  keys: {method: {match: choice}}
  columns: {fcu: MPa}
  rows: [[precast, 30], [pipe, 40], [[slurry_bored, dry_bored, hand_dug, driven_cast], 20]]
