- clause: "4.1.4"
  title: {zh: 混凝土强度设计值, en: Design strengths of the concrete}
  subject: [footing, cap]
  provenance: text
  values:
    ft: {title: {zh: 混凝土抗拉强度设计值, en: Design tensile strength}, unit: MPa, plausible: [0.5, 3], formula: concrete_table.ft(concrete)}
    fc: {title: {zh: 混凝土抗压强度设计值, en: Design compressive strength}, unit: MPa, plausible: [5, 40], reported: false, formula: concrete_table.fc(concrete)}

- clause: "4.2.3"
  title: {zh: 钢筋强度设计值, en: Design strength of the bars}
  subject: [footing, cap]
  provenance: text
  values:
    fy:
      title: {zh: 钢筋抗拉强度设计值, en: Design strength of the bottom bars}
      unit: MPa
      plausible: [200, 600]
      cases:
        - {when: steel == "HPB235", formula: "210[MPa]", provenance: secondary, note: {zh: 现行规范已不列 HPB235。, en: HPB235 is no longer listed in the code.}}
        - formula: steel_table.fy(steel)

- clause: "6.5.1"
  title: {zh: 受冲切截面高度影响系数, en: Depth factor for punching}
  subject: [footing, cap]
  provenance: text
  governed_by: [footing.punching, cap.punching_column]
  values:
    beta_hp: {title: {zh: 受冲切截面高度影响系数, en: Depth factor for punching}, plausible: [0.9, 1], extreme: min, formula: depth_factor.beta_hp(tier_h)}

- clause: "6.3.3"
  title: {zh: 受剪截面高度影响系数, en: Depth factor for shear}
  subject: [footing, cap]
  provenance: text
  governed_by: [footing.shear, cap.shear]
  values:
    beta_hs: {title: {zh: 受剪截面高度影响系数, en: Depth factor for shear}, plausible: [0.7, 1], extreme: min, formula: "(800[mm]/clip(tier_h0, 800[mm], 2000[mm]))**(1/4)"}

- clause: "4.1.2"
  title: {zh: 与钢筋相应的混凝土强度等级, en: Concrete grade to suit the steel}
  subject: [footing, cap]
  provenance: text
  check: concrete.grade
  force: shall
  declared: known(steel)
  require: concrete_grade.fcu(concrete) >= (25[MPa] if steel in ("HRB400", "HRB500") else 20[MPa])
  unit: MPa
