- clause: pile site
  title: {zh: 桩周土的状态, en: State of the soil at a pile}
  subject: cap
  replaces: basis
  provenance: text
  values:
    pile_soil_density: {title: {zh: 密实度, en: Density}, choices: [loose, slightly_dense, medium_dense, dense], formula: soil_density}
    pile_soil_heave: {title: {zh: 冻胀性类别, en: Frost heave class}, choices: [non_heaving, weak, heaving, strong, very_strong], formula: soil_heave}
    pile_soil_swells: {title: {zh: 为膨胀土, en: Is expansive}, type: flag, formula: is_expansive}
    pile_soil_collapses: {title: {zh: 为湿陷性土, en: Is collapsible}, type: flag, formula: known(layer.collapsible) or collapses_in_test}
    pile_rock_intactness: {title: {zh: 岩体完整程度, en: Intactness of the rock mass}, choices: [intact, fairly_intact, fairly_broken, broken, very_broken], formula: rock_intactness}

- clause: "5.4.3"
  title: {zh: 桩提供的抗浮力, en: What the piles hold against flotation}
  subject: cap
  scope: not known(hold_down)
  replaces: gb50007_2011
  provenance: text
  values:
    hold_down_force:
      title: {zh: 抗浮构件提供的抗拔力, en: Pull that anchors or piles can hold}
      unit: kN
      reported: false
      plausible: [0, 1e9]
      cases:
        # The piles count only once a load pulls them as hard as the water does, so that their steel is checked too.
        - when: is_pulled and known(Ta) and any_over(standard, -(load.F + Gk) >= Nwk - G_permanent)
          formula: count*Ta
          needs: caps.hold_down
          assumed: {zh: 桩的抗浮力取其抗拔承载力特征值，未计桩土自重。, en: "The piles hold their characteristic pull-out capacity, without their own weight."}
        - formula: 0[kN]
          needs: caps.hold_down
          assumed:
            zh: 先不计桩的抗拔力试算。输入含净浮力的标准组合（F 为负）后，桩的抗拔力即计入，并验算桩身。
            en: "The piles are first left out. Enter a standard load with the net uplift (F negative), and they are counted and their shafts checked."
