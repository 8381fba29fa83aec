pile_settlement_factor:
  clause: "5.5.11"
  title: {zh: 桩基沉降计算经验系数, en: Empirical settlement factor}
  provenance: text
  keys: {Ēs: {match: linear, unit: MPa, below: stated, above: stated}}
  columns: {psi: ""}
  rows: [[10, 1.2], [15, 0.9], [20, 0.65], [35, 0.50], [50, 0.40]]

piled_tower_settlement:
  clause: "5.5.4"
  title: {zh: 高耸结构桩基的沉降允许值, en: Allowable settlement of a tower on piles}
  provenance: text
  keys: {Hg: {match: interval, unit: m}}
  columns: {most: mm}
  rows: [["<= 100", 350], ["(100, 200]", 250], ["(200, 250]", 150]]
