- clause: "5.4.3"
  title: {zh: 抗浮稳定性, en: Flotation}
  subject: [footing, cap]
  provenance: text
  values:
    uplift_A:
      title: {zh: 承受浮力的面积, en: Area under uplift}
      unit: m2
      per_metre: true
      reported: false
      # A pad or cap under a basement also holds down its share of the slab.
      formula: uplift_area if known(uplift_area) or has_basement and not is_raft else A
    Nwk:
      title: {zh: 浮力作用值, en: Uplift of the water}
      unit: kN
      printed: Nw,k
      per_metre: true
      plausible: [0, 1e9]
      formula: gamma_w*(d - flood_water_depth)*uplift_A if d > flood_water_depth else 0[kN]
    G_permanent:
      title: {zh: 建筑物自重及压重之和, en: Permanent weight and ballast}
      unit: kN
      per_metre: true
      plausible: [0, 1e9]
      cases: [{when: "Nwk > 0[kN]", formula: self_weight + permanent_F}]
    hold_down_force:
      title: {zh: 抗浮构件提供的抗拔力, en: Pull that anchors or piles can hold}
      unit: kN
      per_metre: true
      reported: false
      plausible: [0, 1e9]
      cases:
        - {when: known(hold_down), formula: hold_down}
        - {when: not known(pile), formula: "0[kN]"}
        - formula: 0[kN]
          assumed: {zh: 先不计桩的抗拔力试算。, en: The piles' resistance to uplift is first left out.}
          needs: caps.hold_down
    Kw:
      title: {zh: 抗浮稳定安全系数, en: Factor of safety against flotation}
      reported: false
      plausible: [1, 2]
      formula: "1.05"
  check: stability.flotation
  force: shall
  declared: >-
    has_flood_level or known(uplift_area) or known(hold_down) or given(Nwk) or known(buoyancy) and buoyancy > 0[kN]
    and (has_basement or known(self_weight) and self_weight < Kw*buoyancy)
  when: Nwk > 0[kN]
  require: (G_permanent + hold_down_force)/Nwk >= Kw
