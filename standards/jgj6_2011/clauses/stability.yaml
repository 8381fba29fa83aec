# GB 50007 3.0.2 and 5.1.3 ask for these checks but give no factors. Clause numbers below the chapter are not known.
- clause: "5"
  title: {zh: 基础的抗滑移与抗倾覆, en: Sliding and overturning of a base}
  subject: footing
  provenance: unverified
  values:
    needs_base_stability:
      title: {zh: 须验算抗滑移与抗倾覆, en: Must be checked for sliding and overturning}
      type: flag
      formula: known(base_friction) or is_tower or is_high_rise and (is_raft or known(base_soil) and base_soil == "rock")
    H_base: {title: {zh: 基底水平力, en: Horizontal force on the base}, unit: kN, printed: H, per_metre: true, formula: "hypot(load.Vx, load.Vy)"}
    N_steady:
      title: {zh: 扣除浮力后的竖向力, en: "Vertical force, less uplift"}
      unit: kN
      printed: N
      per_metre: true
      cases:
        - when: has_flood_level or given(Nwk)
          formula: max(load.F + (min(G_gross - Nwk, Gk) if given(Gk) else G_gross - Nwk), 0[kN])
        - formula: max(load.F + Gk, 0[kN])
    sliding_factor:
      title: {zh: 抗滑移稳定性安全系数, en: Factor of safety against sliding}
      printed: Ks
      cases:
        - {when: known(side_resistance), formula: (base_friction*N_steady + side_resistance)/H_base}
        - formula: base_friction*N_steady/H_base
          note: {zh: 抗滑力只计基底摩擦；侧面抗力可用 side_resistance 输入。, en: Only base friction resists sliding unless `side_resistance` is entered.}
    tipping_force:
      title: {zh: 平衡倾覆力矩所需的竖向力, en: Vertical force that would just balance the moment about an edge}
      unit: kN
      per_metre: true
      formula: 2*hypot(Mx_base, My_base)/diameter if shape == "circle" else max(2*abs(My_base)/Lx, 2*abs(Mx_base)/Ly)
    overturning_factor: {title: {zh: 抗倾覆稳定性安全系数, en: Factor of safety against overturning}, printed: Kr, formula: N_steady/tipping_force}
    is_pushed: {title: {zh: 受水平力作用, en: Carries a horizontal force}, type: flag, formula: "known(load.F) and H_base > 0[kN]"}
    is_tipped:
      title: {zh: 受倾覆力矩作用, en: Carries an overturning moment}
      type: flag
      formula: is_pushed or known(load.F) and hypot(load.Mx, load.My) > 0[kN*m]

- clause: "5"
  title: {zh: 抗滑移稳定性, en: Sliding of the base}
  subject: footing
  provenance: unverified
  check: stability.sliding
  force: shall
  declared: needs_base_stability and (any_over(standard, is_pushed) or any_over(seismic, is_pushed))
  parts:
    - {under: standard, when: "H_base > 0[kN]", require: sliding_factor >= 1.3}
    - {under: seismic, when: is_pushed, require: sliding_factor >= 1.3}

- clause: "5"
  title: {zh: 抗倾覆稳定性, en: Overturning of the base}
  subject: footing
  provenance: unverified
  check: stability.overturning
  force: shall
  declared: needs_base_stability and (any_over(standard, is_tipped) or any_over(seismic, is_tipped))
  parts:
    - {under: standard, when: "tipping_force > 0[kN]", require: overturning_factor >= 1.5}
    - {under: seismic, when: "is_tipped and tipping_force > 0[kN]", require: overturning_factor >= 1.5}
