shanghai_partial:
  clause: "7.2.4"
  title: {zh: 侧阻与端阻的分项系数, en: Partial factors on shaft and tip}
  provenance: unverified
  keys: {rho_p: {match: linear}}
  columns: {gamma_s: "", gamma_p: ""}
  rows: [[0.05, 2.09, 1.08], [0.10, 2.16, 1.20], [0.15, 2.18, 1.37], [0.20, 2.13, 1.61], [0.25, 2.03, 1.93], [0.30, 1.88, 2.34], [0.35, 1.73, 2.83]]

shanghai_shaft:
  clause: "7.2.8"
  title: {zh: 预制桩与钢管桩的桩身强度系数, en: Strength factor of precast and steel shafts}
  provenance: text
  keys: {method: {match: choice}}
  columns: {low: "", high: ""}
  rows: [[[precast, pipe], 0.75, 0.85], [steel_pipe, 0.60, 0.75]]

shanghai_bored_shaft:
  clause: "7.2.8"
  title: {zh: 灌注桩的桩身强度系数, en: Strength factor of cast shafts}
  provenance: unverified
  keys: {method: {match: choice}}
  columns: {low: "", high: ""}
  rows: [[[slurry_bored, dry_bored, hand_dug, driven_cast], 0.7, 0.8]]

shanghai_uplift:
  clause: "7.2.9"
  title: {zh: 抗拔系数, en: Uplift factor on friction}
  provenance: unverified
  keys: {kind: {match: choice}}
  columns: {low: "", high: ""}
  rows:
    - [[silty_sand, fine_sand, medium_sand, coarse_sand, gravelly_sand], 0.6, 0.7]
    - [[mud, muddy, clay, silty_clay, silt], 0.7, 0.8]
