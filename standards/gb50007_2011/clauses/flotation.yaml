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
      cases:
        - when: known(uplift_area) and known(A) and uplift_area < A
          formula: A
          note: {zh: uplift_area 小于基底面积，浮力按整个基底计。, en: "`uplift_area` is less than the base, so the uplift is taken over the whole base."}
        # A pad or cap under a basement also holds down its share of the slab.
        - formula: uplift_area if known(uplift_area) or has_basement and not is_raft else A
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
    float_ratio:
      title: {zh: 现有水位下抗浮力与浮力之比, en: Weight over uplift at the water table}
      reported: false
      cases:
        - when: d > borehole.water_depth and (known(dead_load) or known(dead_rows)) and (known(hold_down) or not known(pile))
          formula: (self_weight + permanent_F + hold_down_force)/(gamma_w*(d - borehole.water_depth)*uplift_A)
    Kw:
      title: {zh: 抗浮稳定安全系数, en: Factor of safety against flotation}
      reported: false
      plausible: [1, 2]
      formula: "1.05"
  check: stability.flotation
  force: shall
  declared: >-
    has_flood_level or known(uplift_area) or known(hold_down) or given(Nwk) or known(buoyancy) and buoyancy > 0[kN]
    and (has_basement or known(self_weight) and self_weight < Kw*buoyancy or known(Gk) and Gk + buoyancy < Kw*buoyancy)
  parts:
    - when: Nwk > 0[kN]
      require: (G_permanent + hold_down_force)/Nwk >= Kw
    # No flood level is taken below the water table, so what floats there fails whatever that level is.
    - when: not known(Nwk) and known(float_ratio) and float_ratio < Kw
      require: float_ratio >= Kw
      note: {zh: 未给出抗浮水位，而按现有水位已不满足。, en: "No flood level is stated, and the member floats even at the water table."}
