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
    - {under: seismic, when: known(load.F) or seismic_check_due, require: N_mean <= 1.25*R_seismic}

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
    - {<<: *unresisted, under: basic, when: has_tie_bars and not given(M_tie) and has_unresisted_moment, require: building.gamma_0*M_unresisted <= M_tie}

- clause: "5.8.3"
  title: {zh: 成桩工艺系数, en: Workmanship factor}
  subject: cap
  scope: not is_steel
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
        - when: is_steel
          formula: pile.pipe_strength*A_pipe
          provenance: unverified
          note: {zh: 钢管桩按扣除腐蚀裕量后的钢管截面验算。, en: A steel pipe is checked on its wall less the corrosion allowance.}
        - when: counts_bars and pile.link_pitch_top <= 100[mm]
          formula: psi_c*concrete_table.fc(pile.concrete)*Aps + 0.9*steel_table.fy_axial(pile.steel)*As_pile
        - formula: psi_c*concrete_table.fc(pile.concrete)*Aps
  check: pile.shaft
  force: shall
  parts:
    - require: N <= N_shaft
    - when: known(load.F) and has_unresisted_moment and not known(M_tie)
      undetermined: {zh: 单桩或单排桩受弯，桩身不是轴心受压。, en: "A moment on one pile or one row bends the shaft, unless tie beams carry it."}
      needs: given.M_tie

- clause: "5.8.6"
  title: {zh: 钢管桩的局部压屈, en: Local buckling of a steel pipe}
  subject: cap
  scope: is_steel
  provenance: text
  values:
    E_pipe: {title: {zh: 钢材弹性模量, en: Modulus of the steel}, unit: GPa, printed: E, plausible: [180, 220], reported: false, provenance: unverified, formula: "206[GPa]"}
    wall_ratio: {title: {zh: 壁厚与外径之比, en: Wall thickness over diameter}, printed: t/d, formula: (pile_d - pile.inner_diameter)/(2*pile_d)}
  check: pile.local_buckling
  force: shall
  parts:
    # Asked only above 600 mm, but a smaller pipe within the exemption's t/d of 1/80 always meets it.
    - require: wall_ratio >= pile.pipe_strength/(0.388*E_pipe)
    - {when: "pile_d >= 900[mm]", require: wall_ratio >= sqrt(pile.pipe_strength/(14.5*E_pipe))}
