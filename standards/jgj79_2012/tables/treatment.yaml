cushion_spread:
  clause: "4.2.2"
  title: {zh: 垫层的压力扩散角, en: Spread angle of a cushion}
  provenance: text
  keys: {material: {match: choice}, z/b: {match: linear, above: stated}}
  columns: {theta: deg}
  rows: [[sand, 0.25, 20], [sand, 0.5, 30], [clay, 0.25, 6], [clay, 0.5, 23]]

composite_factor:
  clause: "7.1.8"
  title: {zh: 复合地基沉降计算经验系数, en: Settlement factor for composite ground}
  provenance: unverified  # two of its headings are illegible in the copy
  keys: {Ēs: {match: linear, unit: MPa, above: hold}}
  columns: {psi_s: ""}
  rows: [[4, 1.0], [7, 0.7], [15, 0.4], [20, 0.25], [35, 0.2]]
