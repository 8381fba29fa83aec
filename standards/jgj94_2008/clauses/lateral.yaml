- clause: "5.7.5"
  title: {zh: 桩的水平变形系数, en: Lateral stiffness of a pile}
  subject: cap
  provenance: text
  values:
    is_cast: {title: {zh: 为灌注桩, en: Is cast in place}, type: flag, formula: 'pile.method in ("slurry_bored", "dry_bored", "hand_dug", "driven_cast")'}
    rho_g: {title: {zh: 桩身配筋率, en: Steel ratio of the shaft}, printed: ρg, reported: false, formula: pile.steel_area/Aps}
    alpha_E: {title: {zh: 钢筋与混凝土弹性模量之比, en: Modular ratio}, printed: αE, reported: false, provenance: unverified, formula: "(210[GPa] if pile.steel == \"HPB300\" else 200[GPa])/concrete_table.Ec(pile.concrete)"}
    core_d: {title: {zh: 扣除保护层的桩径或边长, en: Width inside the cover}, unit: m, printed: d0, reported: false, formula: pile_d - 2*pile.cover}
    W0_pile:
      title: {zh: 桩身换算截面模量, en: Modulus of the transformed section}
      unit: m3
      printed: W0
      reported: false
      formula: (1/6 if known(pile.side) else pi/32)*pile_d*(pile_d**2 + 2*(alpha_E - 1)*rho_g*core_d**2)
    EI_pile:
      title: {zh: 桩身抗弯刚度, en: Bending stiffness of the shaft}
      unit: kN*m2
      printed: EI
      reported: false
      formula: pile.EI if known(pile.EI) or is_hollow else 0.85*concrete_table.Ec(pile.concrete)*W0_pile*core_d/2
    b0_pile:
      title: {zh: 桩身计算宽度, en: Effective width of the shaft}
      unit: m
      printed: b0
      reported: false
      formula: (1 if known(pile.side) else 0.9)*(1.5*pile_d + 0.5[m] if pile_d <= 1[m] else pile_d + 1[m])
    is_sustained: {title: {zh: 水平力由永久荷载控制, en: The horizontal load is mainly permanent}, type: flag, formula: known(sustained_shear) and sustained_shear}
    bending_length:
      title: {zh: 水平变形系数的倒数, en: Reciprocal of the deformation coefficient}
      unit: m
      printed: (1/α)
      plausible: [0.2, 30]
      formula: 1[m]*(EI_pile/((0.4 if is_sustained else 1)*pile.m_soil*b0_pile*1[m5]))**(1/5)
    alpha_h: {title: {zh: 桩的换算埋深, en: Reduced length}, printed: αh, reported: false, formula: pile.length/bending_length}

- clause: "5.7.2"
  title: {zh: 单桩水平承载力, en: Lateral capacity of one pile}
  subject: cap
  provenance: text
  values:
    strength_governs: {title: {zh: 水平承载力由桩身强度控制, en: Shaft strength governs}, type: flag, formula: is_cast and rho_g < 0.0065}
    chi_0a:
      title: {zh: 桩顶允许水平位移, en: Displacement allowed at the head}
      unit: mm
      printed: χ0a
      plausible: [1, 10]
      reported: false
      cases: [{formula: "10[mm]", note: {zh: 允许水平位移取 10 mm；对位移敏感的建筑应指定 chi_0a 为 6 mm。, en: The head may move 10 mm. For a sensitive building give `chi_0a` as 6 mm.}}]
    N_least:
      title: {zh: 各组合中的最小桩顶竖向力, en: Least pile force under any load}
      unit: kN
      reported: false
      formula: >-
        min(min_over(standard, -N_pull), min_over(seismic, -N_pull, where=known(load.F), default=min_over(standard, -N_pull)))
    cracking_stress: {title: {zh: 桩身开裂应力, en: Stress at which the shaft cracks}, unit: MPa, printed: γm·ft, reported: false, formula: (1.75 if known(pile.side) else 2)*concrete_table.ft(pile.concrete)}
    # The head is taken as pinned, since 5.7.3 adds the cap's restraint.
    Rha:
      title: {zh: 单桩水平承载力特征值, en: Characteristic lateral capacity of one pile}
      unit: kN
      plausible: [1, 50000]
      cases:
        - {when: known(pile.Rha), formula: pile.Rha}
        - when: not known(bending_length) and not known(pile.m_soil)
          undetermined: {zh: 有水平力作用。请给出试验所得的 Rha，或 m_soil 及桩身配筋以便估算。, en: "There is a horizontal load. Give the tested `Rha`, or `m_soil` and the pile's steel for an estimate."}
          needs: piles.Rha
        - when: strength_governs
          formula: >-
            0.75*cracking_stress*W0_pile/(bending_length*pinned_head.nu_M(alpha_h))*(1.25 + 22*rho_g)
            *max(1 + (0.5 if N_least >= 0[kN] else 1)*N_least/(cracking_stress*Aps*(1 + (alpha_E - 1)*rho_g)), 0)
        - formula: 0.75*EI_pile*chi_0a/(bending_length**3*pinned_head.nu_x(alpha_h))
    adjusts_for_load: {title: {zh: 适用5.7.2第7款, en: Item 7 of 5.7.2 applies}, type: flag, formula: known(pile.Rha) or given(Rha) or strength_governs}

- clause: "5.7.3"
  title: {zh: 水平承载力的群桩效应, en: Group effect on lateral capacity}
  subject: cap
  scope: count > 1
  provenance: text
  values:
    rows_p: {title: &rows {zh: 该方向的桩排数, en: Rows of piles in this direction}, reported: false, formula: row_count(True)}
    rows_q: {title: *rows, reported: false, formula: row_count(False)}
    eta_i:
      title: {zh: 桩的相互影响效应系数（取较不利方向）, en: "Interaction factor, in the worse direction"}
      plausible: [0.01, 1]
      formula: >-
        min((sa/pile_d)**(0.015*rows_q + 0.45)/(0.15*rows_p + 0.10*rows_q + 1.9),
        (sa/pile_d)**(0.015*rows_p + 0.45)/(0.15*rows_q + 0.10*rows_p + 1.9), 1)
    eta_r:
      title: {zh: 桩顶约束效应系数, en: Head restraint factor}
      plausible: [1, 2.6]
      reported: false
      cases:
        - when: not known(alpha_h) or not known(strength_governs)
          formula: "1.44"
          needs: piles.m_soil
          assumed: {zh: 换算埋深未知，ηr 取表中最小值。, en: "The reduced length is unknown, so ηr takes the table's least value."}
        - formula: head_restraint.strength(alpha_h) if strength_governs else head_restraint.displacement(alpha_h)
    eta_l: {title: {zh: 承台侧向土抗力效应系数, en: Factor for soil against the cap}, plausible: [0, 20], reported: false, formula: "0"}
    eta_base: {title: {zh: 承台底摩阻效应系数, en: Factor for friction under the cap}, printed: ηb, plausible: [0, 20], reported: false, formula: "0"}

- clause: "5.7.1"
  title: {zh: 桩的水平承载力, en: Lateral capacity}
  subject: cap
  provenance: text
  values:
    H_each: {title: {zh: 桩顶水平力, en: Horizontal force on a pile}, unit: kN, printed: Hik, formula: "hypot(load.Vx, load.Vy)/count"}
    eta_group:
      title: {zh: 群桩效应综合系数, en: Group factor}
      printed: ηh
      reported: false
      cases:
        - {when: count == 1, formula: "1"}
        - {when: not (spans_p and spans_q), formula: "min(eta_i*eta_r, 1)"}
        - formula: eta_i*eta_r + eta_l
          note: {zh: 承台侧土抗力和底面摩阻力只在指定 eta_l、eta_base 时计入。, en: Soil beside and under the cap counts only if `eta_l` and `eta_base` are given.}
    Rh:
      title: {zh: 基桩水平承载力特征值, en: Characteristic lateral capacity per pile}
      unit: kN
      plausible: [1, 100000]
      formula: (eta_group + (eta_base if count > 1 and spans_p and spans_q else 0))*(0.8 if is_sustained and adjusts_for_load else 1)*Rha
  check: pile.lateral
  force: shall
  when: known(load.F) and H_each > 0[kN]
  parts:
    - {under: standard, require: H_each <= Rh}
    - {under: seismic, when: not has_liquefaction, require: H_each <= eta_group*(1.25 if adjusts_for_load else 1)*Rha}
    - {under: seismic, when: has_liquefaction, require: H_each <= Rh_liquefied}

- clause: "5.7.5"
  title: {zh: 液化土中的水平承载力, en: Lateral capacity in liquefied ground}
  subject: cap
  provenance: text
  values:
    Rh_liquefied: {title: {zh: 按液化折减 m 值后的基桩水平承载力, en: Lateral capacity per pile with m reduced for liquefaction}, unit: kN, plausible: [0, 100000]}

- clause: "5.8.4"
  title: {zh: 压屈的条件, en: Where a pile can buckle}
  subject: cap
  provenance: text
  values:
    is_fluid: {title: {zh: 不排水抗剪强度小于10 kPa, en: Undrained strength is under 10 kPa}, type: flag, formula: "known(layer.cu) and layer.cu < 10[kPa] and shaft_length > 0[m]"}
    can_buckle: {title: {zh: 须考虑压屈, en: Buckling must be allowed for}, type: flag, formula: "given(l_free) or has_liquefaction or any_over(layers, is_fluid)"}
    l_free:
      title: {zh: 桩的自由长度, en: Unsupported length}
      unit: m
      printed: l0
      plausible: [0, 150]
      reported: false
      provenance: unverified
      formula: sum_over(layers, shaft_length if is_fluid else liquefied_length, where=is_fluid or liquefies)

- clause: "5.8.4"
  title: {zh: 压屈计算长度, en: Buckling length}
  subject: cap
  scope: can_buckle
  provenance: text
  values:
    lc_short:
      title: {zh: 入土较浅时的计算长度, en: Buckling length with shallow embedment}
      unit: m
      reported: false
      formula: ((0.5 if is_socketed else 0.7) if spans_p and spans_q else (0.7 if is_socketed else 1.0))*pile.length
    lc:
      title: {zh: 桩身压屈计算长度, en: Buckling length}
      unit: m
      plausible: [0.5, 300]
      cases:
        - when: not known(bending_length)
          formula: lc_short
          needs: piles.m_soil
          assumed: {zh: 水平变形系数未知，按全桩长计算压屈长度。, en: "With no deformation coefficient, the buckling length is taken from the whole pile."}
        - {when: pile.length - l_free < 4*bending_length, formula: lc_short}
        - formula: (0.5 if spans_p and spans_q else 0.7)*(l_free + 4*bending_length)
    phi_pile:
      title: {zh: 桩身稳定系数, en: Stability factor}
      printed: φ
      plausible: [0.05, 1]
      formula: square_stability.phi(lc/pile_d) if known(pile.side) else round_stability.phi(lc/pile_d)

- clause: "5.8.4"
  title: {zh: 桩身压屈, en: Buckling of the shaft}
  subject: cap
  provenance: text
  under: basic
  check: pile.buckling
  force: shall
  declared: can_buckle
  require: N <= phi_pile*N_shaft
