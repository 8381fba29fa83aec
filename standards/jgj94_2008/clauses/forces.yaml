- clause: "5.1.1"
  title: {zh: 桩顶作用效应, en: Forces at the pile heads}
  subject: cap
  provenance: text
  values:
    N_mean: {title: {zh: 平均竖向力, en: Mean pile force}, unit: kN, formula: (load.F + Gk)/count}
    N_each: {title: {zh: 桩顶竖向力, en: Force on the pile}, unit: kN, printed: Nik, formula: Ni + Gk*share}
    is_eccentric:
      title: {zh: 偏心受力, en: The load is eccentric}
      type: flag
      formula: Mx_base != 0[kN*m] or My_base != 0[kN*m] or xc != 0[m] or yc != 0[m]

- clause: "5.1.1"
  title: {zh: 桩顶作用效应, en: Forces at the pile heads}
  subject: cap
  provenance: text
  under: standard
  values:
    Nk: {title: {zh: 桩顶平均竖向力, en: Mean pile force}, unit: kN, extreme: max, formula: N_mean}
    Nkmax: {title: {zh: 桩顶最大竖向力, en: Greatest pile force}, unit: kN, extreme: max, formula: "max_over(positions, N_each)"}
    Nkmin: {title: {zh: 桩顶最小竖向力, en: Least pile force}, unit: kN, extreme: min, formula: "min_over(positions, N_each)"}

- clause: "5.2.1"
  title: {zh: 桩的平均竖向力, en: Mean pile force}
  subject: cap
  provenance: text
  check: pile.mean
  force: mandatory
  parts:
    - {under: standard, require: Nk <= R_pile}
    - {under: seismic, when: known(load.F) or has_liquefaction, require: N_mean <= 1.25*R_seismic}

- clause: "5.2.1"
  title: {zh: 桩的最大竖向力, en: Greatest pile force}
  subject: cap
  provenance: text
  check: pile.max
  force: mandatory
  parts:
    - {under: standard, when: is_eccentric, require: Nkmax <= 1.2*R_pile}
    - {under: seismic, when: known(load.F) and is_eccentric, require: "max_over(positions, N_each) <= 1.5*R_seismic"}
    - &unresisted
      under: standard
      clause: "5.1.1"
      title: {zh: 单桩或单排桩不能平衡的弯矩, en: Moment that one pile or one row cannot resist}
      force: shall
      when: known(load.F) and has_unresisted_moment
      require: M_unresisted <= M_tie
    - {<<: *unresisted, under: seismic}

- clause: "5.8.3"
  title: {zh: 成桩工艺系数, en: Workmanship factor}
  subject: cap
  scope: pile.method != "steel_pipe"
  provenance: text
  force: shall
  values:
    psi_c:
      title: {zh: 成桩工艺系数, en: Workmanship factor}
      plausible: [0.3, 1]
      range: {low: workmanship.low(pile.method), high: workmanship.high(pile.method), safe: low, check: pile.workmanship_factor}

- clause: "5.8.2"
  title: {zh: 桩身受压承载力, en: Shaft strength in compression}
  subject: cap
  provenance: text
  under: basic
  values:
    N:
      title: {zh: 桩顶轴向压力设计值, en: Design force at the pile head}
      unit: kN
      extreme: max
      formula: building.gamma_0*max_over(positions, Ni + gamma_G*max(Gk, 0[kN])*share)
    N_shaft:
      title: {zh: 桩身受压承载力设计值, en: Design resistance of the shaft}
      unit: kN
      plausible: [1, 1e6]
      cases:
        - when: pile.method == "steel_pipe"
          undetermined: {zh: 5.8.2 只适用于混凝土桩。, en: 5.8.2 is for concrete piles only.}
        - when: known(pile.confined_steel_area)
          formula: psi_c*concrete_table.fc(pile.concrete)*Aps + 0.9*steel_table.fy_axial(pile.steel)*pile.confined_steel_area
        - formula: psi_c*concrete_table.fc(pile.concrete)*Aps
  check: pile.shaft
  force: shall
  parts:
    - require: N <= N_shaft
    - when: known(load.F) and has_unresisted_moment and not known(M_tie)
      undetermined: {zh: 单桩或单排桩受弯，桩身不是轴心受压。, en: "A moment on one pile or one row bends the shaft, unless tie beams carry it."}
      needs: given.M_tie
