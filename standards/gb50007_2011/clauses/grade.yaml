- clause: "3.0.1"
  title: {zh: 地基基础设计等级, en: Design grade}
  subject: project
  provenance: text
  values:
    is_industrial:
      title: {zh: 为工业建筑, en: Is an industrial building}
      type: flag
      formula: building.industrial if known(building.industrial) else known(building.structure) and building.structure == "bent"
    has_grade_a_feature:
      title: {zh: 具有甲级的情形, en: Has a feature of grade A}
      type: flag
      formula: >-
        known(building.grade_feature) or known(building.storey_difference) and building.storey_difference > 10
        or any_over(members, known(d) and d > 15[m])
  check: building.grade
  force: shall
  declared: known(building.grade) or has_grade_a_feature or known(building.storeys) and building.storeys > 30
  parts:
    - {when: building.grade == "A", require: building.grade == "A"}
    - when: has_grade_a_feature
      require: building.grade == "A"
      note:
        zh: 所填甲级情形、高低层相差超过 10 层或开挖深于 15 m 的工程属于甲级。
        en: A declared feature, connected blocks more than 10 storeys apart, or a dig deeper than 15 m puts a project in grade A.
    - title: {zh: 按乙级设计时的层数, en: Storeys of a building in grade B}
      when: building.grade == "B" and not is_tower
      require: building.storeys <= 30
      note: &judged
        zh: 设计等级只按层数、开挖深度和所填情形核对；建筑的重要性和场地的复杂程度须人工判断。
        en: The grade is checked against storeys, depth and declared features only. Importance and the site's complexity need a person's judgement.
    - title: {zh: 按丙级设计时的层数, en: Storeys of a building in grade C}
      when: building.grade == "C" and not is_tower
      require: building.storeys <= (30 if is_industrial else 7)
      note: *judged
    - when: building.grade == "C" and known(building.simple_ground)
      require: building.simple_ground
      note: {zh: 丙级要求场地和地基条件简单、荷载均匀。, en: Grade C needs simple ground and an even load.}

- clause: "3.0.4"
  title: {zh: 甲级建筑的载荷试验, en: Load tests for grade A}
  subject: footing
  scope: not known(treatment)
  provenance: text
  check: ground.load_test
  force: shall
  declared: known(building.grade) and building.grade == "A"
  when: at_base
  require: plates_made > 0 or layer.fak_source != "estimate"
  ask: {zh: 设计等级为甲级，请提供持力层的载荷试验成果。, en: The design grade is A. Please supply load tests on the bearing layer.}
  note:
    zh: 甲级建筑的持力层须有载荷试验。可填 `plate_tests`，或以 `fak_source` 说明承载力的来源。
    en: Grade A needs load tests on the bearing layer. Enter `plate_tests`, or say in `fak_source` where its capacity comes from.
