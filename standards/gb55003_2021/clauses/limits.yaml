# Only where this code asks more than the method's own standard. The rest is in compulsory.yaml.
- clause: "2.1.4"
  title: {zh: 地基基础的设计工作年限, en: Working life of the foundations}
  subject: project
  provenance: text
  check: foundation.working_life
  force: mandatory
  declared: known(building.foundation_life)
  require: building.foundation_life >= building.working_life

- clause: "4.3.1"
  title: {zh: 膨胀土地区的基础埋深, en: Depth of a foundation in expansive soil}
  subject: footing
  provenance: text
  check: footing.expansive_depth
  force: mandatory
  declared: known(building.expansive_soil) and building.expansive_soil or any_over(layers, is_expansive)
  require: d >= 1[m]

# JGJ 94 excuses grade C from these two tests, and this code does not.
- clause: "5.2.6"
  title: {zh: 单桩水平静载试验, en: Lateral load test}
  subject: cap
  scope: known(building.grade) and building.grade == "C" and known(large_shear) and large_shear
  replaces: jgj94_2008
  provenance: text
  values:
    has_lateral_test: {title: {zh: 有水平静载试验结果, en: A lateral test is entered}, type: flag, formula: known(pile.Rha) or known(pile.H_critical) or known(pile.H_displaced)}
  check: pile.lateral_test
  force: mandatory
  parts:
    - {when: has_lateral_test, require: has_lateral_test}
    - when: not has_lateral_test
      undetermined: {zh: 水平荷载较大时，各设计等级的水平承载力均应由静载试验确定。, en: "Under a large horizontal load, every grade takes its lateral capacity from a test."}
      needs: piles.Rha

- clause: "5.2.7"
  title: {zh: 抗拔静载试验, en: Uplift load test}
  subject: cap
  scope: known(building.grade) and building.grade == "C" and is_pulled
  replaces: jgj94_2008
  provenance: text
  check: pile.uplift_test
  force: mandatory
  parts:
    - {when: known(pile.Tuk), require: known(pile.Tuk)}
    - when: not known(pile.Tuk)
      undetermined: {zh: 各设计等级的抗拔承载力均应由静载试验确定。, en: Every grade takes its uplift capacity from a static test.}
      needs: piles.Tuk

- clause: "5.2.12"
  title: {zh: 预制桩的混凝土强度等级, en: Concrete grade of a precast pile}
  subject: cap
  scope: pile.method in ("precast", "pipe") if known(pile.method) else False
  provenance: text
  check: pile.precast_concrete
  force: mandatory
  declared: known(pile.concrete)
  unit: MPa
  require: concrete_grade.fcu(pile.concrete) >= 30[MPa]

- clause: "5.2.11"
  title: {zh: 桩身主筋的保护层, en: Cover to the pile's bars}
  subject: cap
  scope: not is_steel
  replaces: [gb50007_2011, jgj94_2008]
  provenance: text
  values:
    pile_cover_least:
      title: {zh: 桩身保护层的最小厚度, en: Least cover in a pile}
      unit: mm
      reported: false
      cases:
        - {when: is_cast and known(building.corrosive) and building.corrosive, formula: "55[mm]"}
        - {when: is_cast, formula: "50[mm]"}
        - {when: not is_prestressed, formula: "45[mm]"}
        - {when: known(building.temporary) and building.temporary, formula: "25[mm]"}
        - formula: 35[mm]
  check: pile.cover
  force: mandatory
  declared: known(pile.cover)
  unit: mm
  parts:
    - {when: is_cast, require: pile.cover >= pile_cover_least}
    - {clause: "5.2.12", when: not is_cast, require: pile.cover >= pile_cover_least}

- clause: "6.2.4"
  title: {zh: 基础的混凝土强度等级, en: Concrete grade of a footing}
  subject: footing
  scope: is_spread
  replaces: gb50007_2011
  provenance: text
  check: footing.concrete
  force: mandatory
  declared: known(concrete)
  unit: MPa
  require: concrete_grade.fcu(concrete) >= 25[MPa]

- clause: "6.3.5"
  title: {zh: 筏形基础的混凝土强度等级, en: Concrete grade of a raft}
  subject: [footing, cap]
  scope: is_raft and not (known(raft_type) and raft_type == "box")
  replaces: [gb50007_2011, jgj6_2011]
  provenance: text
  check: raft.concrete
  force: mandatory
  declared: known(concrete)
  unit: MPa
  require: concrete_grade.fcu(concrete) >= 30[MPa]

- clause: "6.3.5"
  title: {zh: 筏板钢筋的保护层, en: Cover in a raft}
  subject: footing
  scope: is_raft
  provenance: text
  check: raft.cover
  force: mandatory
  declared: known(cover)
  unit: mm
  parts:
    - require: cover >= cover_least
    - when: known(a_s)
      require: a_s > cover
      note: {zh: a_s 应大于保护层厚度，否则 h0 偏大。, en: "a_s must exceed the cover, or h0 is overstated."}

- clause: "6.3.5"
  title: {zh: 桩筏的贯通钢筋配筋率, en: Least through steel in a piled raft}
  subject: cap
  scope: is_raft
  provenance: text
  check: raft.least_steel
  force: mandatory
  declared: has_steel or known(top_As_x) or known(top_As_y)
  unit: mm2
  parts:
    - require: As_provided_x >= 0.0015*gross_section_x
    - require: As_provided_y >= 0.0015*gross_section_y
    - require: top_As_x >= 0.0015*gross_section_x
    - require: top_As_y >= 0.0015*gross_section_y
