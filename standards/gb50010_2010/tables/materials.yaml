concrete_table:
  clause: "4.1.3–4.1.5"
  title: {zh: 混凝土强度与弹性模量, en: Concrete strengths and modulus}
  provenance: text
  keys: {grade: {match: choice}}
  columns: {fc: MPa, ft: MPa, ftk: MPa, Ec: GPa}
  rows:
    - [C15, 7.2, 0.91, 1.27, 22]
    - [C20, 9.6, 1.10, 1.54, 25.5]
    - [C25, 11.9, 1.27, 1.78, 28]
    - [C30, 14.3, 1.43, 2.01, 30]
    - [C35, 16.7, 1.57, 2.20, 31.5]
    - [C40, 19.1, 1.71, 2.39, 32.5]
    - [C45, 21.1, 1.80, 2.51, 33.5]
    - [C50, 23.1, 1.89, 2.64, 34.5]
    - [C55, 25.3, 1.96, 2.74, 35.5]
    - [C60, 27.5, 2.04, 2.85, 36]
    - [C65, 29.7, 2.09, 2.93, 36.5]
    - [C70, 31.8, 2.14, 2.99, 37]
    - [C75, 33.8, 2.18, 3.05, 37.5]
    - [C80, 35.9, 2.22, 3.11, 38]

steel_table:
  clause: "4.2.3"
  title: {zh: 普通钢筋强度设计值, en: Design strength of bars}
  provenance: text
  keys: {grade: {match: choice}}
  columns: {fy: MPa, fy_axial: MPa}  # fy_axial: in compression, in an axially loaded member
  rows: [[HPB300, 270, 270], [HRB335, 300, 300], [HRB400, 360, 360], [HRB500, 435, 400]]

concrete_grade:
  clause: "4.1.1"
  title: {zh: 混凝土强度等级, en: Cube strength that names the grade}
  provenance: text
  keys: {grade: {match: choice}}
  columns: {fcu: MPa}
  rows: [[C15, 15], [C20, 20], [C25, 25], [C30, 30], [C35, 35], [C40, 40], [C45, 45], [C50, 50], [C55, 55], [C60, 60], [C65, 65],
         [C70, 70], [C75, 75], [C80, 80]]

depth_factor:
  clause: "6.5.1"
  title: {zh: 受冲切截面高度影响系数, en: Depth factor for punching}
  provenance: text
  keys: {h: {match: linear, unit: mm, below: stated, above: stated}}
  columns: {beta_hp: ""}
  rows: [[800, 1.0], [2000, 0.9]]
