- clause: "8.5.3"
  title: {zh: 桩的最小中心距, en: Pile spacing}
  subject: cap
  provenance: secondary
  values:
    sa: {title: {zh: 最小桩中心距, en: Least pile spacing}, unit: m, plausible: [0.1, 1000], formula: least_spacing()}
  check: pile.spacing
  force: should
  when: count > 1 or known(sa)
  parts:
    - {when: not pile.end_bearing, require: sa >= 3*pile_d}
    - {when: is_belled, require: sa >= 1.5*tip_d}
    - {when: "is_belled and tip_d > 2[m]", require: "sa >= tip_d + 1[m]"}
    - {when: sa < tip_d, require: sa >= tip_d, force: shall, note: {zh: 桩身或扩底相互重叠。, en: Shafts or bells overlap.}}

- clause: "8.5.3"
  title: {zh: 扩底直径, en: Diameter of the bell}
  subject: cap
  scope: is_belled
  provenance: secondary
  check: pile.bell
  force: shall
  require: tip_d <= 3*pile_d

- clause: "8.5.3"
  title: {zh: 桩端进入持力层的深度, en: Embedment in the bearing layer}
  subject: cap
  provenance: secondary
  check: pile.embedment
  force: should
  require: hb >= (0.5[m] if first_over(layers, layer.kind, where=at_tip) == "rock" else pile_d)

- clause: "8.5.3"
  title: {zh: 桩身混凝土强度等级, en: Grade of the pile's concrete}
  subject: cap
  scope: pile.method != "steel_pipe"
  provenance: secondary
  check: pile.concrete
  force: shall
  parts:
    - {when: not is_cast, require: concrete_grade.fcu(pile.concrete) >= least_pile_concrete.fcu(pile.method), unit: MPa}
    - {when: is_cast, require: concrete_grade.fcu(pile.concrete) >= least_pile_concrete.fcu(pile.method), unit: MPa, provenance: unverified}
  values:
    is_cast: {title: {zh: 为灌注桩, en: Is cast in place}, type: flag, formula: 'pile.method in ("slurry_bored", "dry_bored", "hand_dug", "driven_cast")'}

- clause: "8.5.4"
  title: {zh: 桩顶作用效应, en: Forces at the pile heads}
  subject: cap
  provenance: secondary
  values:
    N_mean: {title: {zh: 平均竖向力, en: Mean pile force}, unit: kN, formula: (load.F + Gk)/count}
    N_each: {title: {zh: 桩顶竖向力, en: Force on the pile}, unit: kN, printed: Qik, formula: Ni + Gk*share}
    is_eccentric:
      title: {zh: 偏心受力, en: The load is eccentric}
      type: flag
      formula: Mx_base != 0[kN*m] or My_base != 0[kN*m] or xc != 0[m] or yc != 0[m]

- clause: "8.5.4"
  title: {zh: 桩顶作用效应, en: Forces at the pile heads}
  subject: cap
  provenance: secondary
  under: standard
  values:
    Nk: {title: {zh: 桩顶平均竖向力, en: Mean pile force}, unit: kN, printed: Qk, extreme: max, formula: N_mean}
    Nkmax: {title: {zh: 桩顶最大竖向力, en: Greatest pile force}, unit: kN, printed: Qkmax, extreme: max, formula: "max_over(positions, N_each)"}
    Nkmin: {title: {zh: 桩顶最小竖向力, en: Least pile force}, unit: kN, printed: Qkmin, extreme: min, formula: "min_over(positions, N_each)"}

- clause: "8.5.5"
  title: {zh: 桩的平均竖向力, en: Mean pile force}
  subject: cap
  provenance: secondary
  check: pile.mean
  force: shall
  parts:
    - {under: standard, require: Nk <= Ra}
    - under: seismic
      when: known(load.F) and (N_mean > Ra or is_eccentric and max_over(positions, N_each) > 1.2*Ra)
      undetermined: {zh: 地震组合下的桩顶力超过非抗震限值，须按 GB 50011 验算。, en: A seismic pile force is above the static limit. Check it under GB 50011.}

- clause: "8.5.5"
  title: {zh: 桩的最大竖向力, en: Greatest pile force}
  subject: cap
  provenance: secondary
  check: pile.max
  force: shall
  parts:
    - {under: standard, when: is_eccentric, require: Nkmax <= 1.2*Ra}
    - &unresisted
      under: standard
      clause: "8.5.4"
      title: {zh: 单桩或单排桩不能平衡的弯矩, en: Moment that one pile or one row cannot resist}
      when: known(load.F) and has_unresisted_moment
      require: M_unresisted <= M_tie
    - {<<: *unresisted, under: seismic}

- clause: "8.5.5"
  title: {zh: 桩的水平力, en: Horizontal force on a pile}
  subject: cap
  provenance: secondary
  under: standard
  values:
    Rha: {title: {zh: 单桩水平承载力特征值（由试验确定）, en: "Characteristic horizontal capacity, from a test"}, unit: kN, printed: RHa, plausible: [1, 20000]}
  check: pile.lateral
  declared: any_over(standard, known(load.F) and hypot(load.Vx, load.Vy) > 0[kN])
  force: shall
  require: hypot(load.Vx, load.Vy)/count <= Rha

- clause: "8.5.6"
  title: {zh: 单桩竖向承载力特征值, en: Characteristic capacity of one pile}
  subject: cap
  provenance: secondary
  values:
    qpa: {title: {zh: 桩端阻力特征值, en: Characteristic tip resistance}, unit: kPa, plausible: [0, 30000], formula: "first_over(layers, layer.qpa, where=at_tip)"}
    Ra:
      title: {zh: 单桩竖向承载力特征值, en: Characteristic capacity of one pile}
      unit: kN
      plausible: [1, 250000]
      cases:
        - {when: pile.end_bearing, formula: qpa*Ap}
        - formula: qpa*Ap + u*sum_over(layers, layer.qsia*shaft_length, where=shaft_length > 0[m])

- clause: "8.5.9"
  title: {zh: 桩的抗拔, en: Piles in tension}
  subject: cap
  provenance: secondary
  values:
    in_tension: {title: {zh: 有桩受拔, en: A pile is in tension}, type: flag, formula: "known(load.F) and (N_mean < 0[kN] or min_over(positions, N_each) < 0[kN])"}
    Ta: {title: {zh: 单桩抗拔承载力特征值（由试验确定）, en: "Characteristic pull-out capacity, from a test"}, unit: kN, plausible: [1, 50000]}
  check: pile.uplift
  force: shall
  when: in_tension
  parts:
    - {under: standard, require: -Nkmin <= Ta}
    - {under: seismic, require: "-min_over(positions, N_each) <= Ta"}

- clause: "8.5.11"
  title: {zh: 工作条件系数, en: Working-condition factor}
  subject: cap
  scope: pile.method != "steel_pipe"
  provenance: unverified
  force: shall
  values:
    psi_c:
      title: {zh: 工作条件系数, en: Working-condition factor}
      printed: φc
      plausible: [0.3, 1]
      range: {low: shaft_working_factor.low(pile.method), high: shaft_working_factor.high(pile.method), safe: low, check: pile.workmanship_factor}

- clause: "8.5.11"
  title: {zh: 桩身受压承载力, en: Shaft strength in compression}
  subject: cap
  provenance: secondary
  under: basic
  values:
    N:
      title: {zh: 桩顶轴向压力设计值, en: Design force at the pile head}
      unit: kN
      printed: Q
      extreme: max
      formula: building.gamma_0*max_over(positions, Ni + gamma_G*max(Gk, 0[kN])*share)
    N_shaft:
      title: {zh: 桩身受压承载力设计值, en: Design resistance of the shaft}
      unit: kN
      plausible: [1, 1e6]
      cases:
        - when: pile.method == "steel_pipe"
          undetermined: {zh: 8.5.11 只适用于混凝土桩。, en: 8.5.11 is for concrete piles only.}
          needs: given.N_shaft
        - formula: Aps*concrete_table.fc(pile.concrete)*psi_c
  check: pile.shaft
  force: mandatory
  parts:
    - require: N <= N_shaft
    - when: known(load.F) and has_unresisted_moment and not known(M_tie)
      undetermined: {zh: 单桩或单排桩受弯，桩身不是轴心受压。, en: "A moment on one pile or one row bends the shaft, unless tie beams carry it."}
      needs: given.M_tie
    - when: known(load.F) and min_over(positions, Ni + Gk*share) < 0[kN]
      undetermined: {zh: 有桩受拉，须另行验算桩身受拉与裂缝（8.5.12）。, en: A pile is in tension. Check its steel and cracking (8.5.12) by other means.}
