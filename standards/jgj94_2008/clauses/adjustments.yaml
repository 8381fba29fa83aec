- clause: "5.3.10"
  title: {zh: 后注浆, en: Post-grouting}
  subject: cap
  provenance: text
  values:
    is_grouted:
      title: {zh: 为后注浆灌注桩, en: Is a post-grouted bored pile}
      type: flag
      formula: known(pile.base_grouted) and pile.base_grouted and is_bored
    grouted_reach:
      title: {zh: 桩端以上的增强段长度, en: Length enhanced above the tip}
      unit: m
      plausible: [0, 150]
      reported: false
      formula: 12[m] if pile.method == "slurry_bored" else 6[m]
    grouted_length:
      title: {zh: 该层中的增强段长度, en: Enhanced length in the layer}
      unit: m
      printed: lgi
      cases:
        - {when: not is_grouted, formula: "0[m]"}
        - when: any_over(grout_levels, known(grout_level.depth))
          formula: >-
            grouted_between(max(layer.top - d, 0[m]), max(layer.top - d, 0[m]) + friction_length, pile.length, grouted_reach,
            0[m] if pile.method == "slurry_bored" else grouted_reach)
        - formula: max(max(layer.top, d) + friction_length - max(layer.top, d, tip_depth - grouted_reach), 0[m])
    grout_gain:
      title: {zh: 侧阻力增强系数减1, en: Shaft enhancement above 1}
      printed: (βsi − 1)
      reported: false
      cases:
        - {when: "grouted_length == 0[m]", formula: "0"}
        - {when: known(layer.beta_si), formula: layer.beta_si - 1}
        - formula: grouting.shaft_low(soil_kind) - 1
          note: {zh: 未给出 beta_si 的土层取表5.3.10的低值，表中未列的不增强。, en: "A layer with no `beta_si` takes the low end of table 5.3.10, or no gain if it is not listed."}
    grout_tip_factor:
      title: {zh: 干作业桩的端阻增强折减, en: Reduction of the tip gain in a dry pile}
      reported: false
      formula: 1 if pile.method == "slurry_bored" else grouting.dry(tip_kind)

- clause: "5.3.10"
  title: {zh: 后注浆灌注桩, en: Post-grouted piles}
  subject: cap
  scope: is_grouted and not is_socketed
  provenance: text
  values:
    beta_p:
      title: {zh: 端阻力增强系数, en: Tip enhancement}
      plausible: [1, 6]
      range:
        low: max(grouting.tip_low(tip_kind)*grout_tip_factor, 1)
        high: max(grouting.tip_high(tip_kind)*grout_tip_factor, 1)
        safe: low
        check: pile.grouted_tip_factor
    Q_grout_side:
      title: {zh: 后注浆增加的极限侧阻力, en: Ultimate shaft resistance added by grouting}
      unit: kN
      reported: false
      formula: u*sum_over(layers, grout_gain*unit_friction*grouted_length, where=grouted_length > 0[m])
    Q_grout: {title: {zh: 后注浆增加的极限承载力, en: Ultimate capacity added by grouting}, unit: kN, formula: Q_grout_side + (beta_p - 1)*Qpk}
  check: pile.grouted_shaft_factor
  force: should
  when: known(layer.beta_si) and grouted_length > 0[m]
  require: layer.beta_si <= grouting.shaft_high(soil_kind)

- clause: "5.3.12"
  title: {zh: 液化效应, en: Liquefaction}
  subject: cap
  provenance: text
  values:
    has_firm_crust:
      title: {zh: 承台底上下有足够的非液化、非软弱土, en: Firm soil lies above and below the cap's base}
      type: flag
      formula: >-
        d >= 1.5[m] and not any_over(layers,
        layer.bottom > d - 1.5[m] and layer.top < d + 1[m] and (is_liquefiable or soil_kind in ("mud", "muddy", "peat")))
    is_densified:
      title: {zh: 为不少于5排25根、桩距不大于4d的挤土桩, en: "At least 25 displacement piles stand in five rows, at up to 4d"}
      type: flag
      formula: >-
        count >= 25 and (not is_hollow or known(pile.closed_end)) and displacement == "full" and min(rows_p, rows_q) >= 5
        and count == rows_p*rows_q and max(group_p/(rows_p - 1), group_q/(rows_q - 1)) <= 4*pile_d
    lambda_row:
      title: {zh: 查表5.3.12所用的λN, en: λN for table 5.3.12}
      printed: λN
      reported: false
      cases:
        - when: is_densified
          formula: max(liquefaction_ratio, 0.6) + 0.2
          note: {zh: 挤土群桩的液化影响折减系数提高一档。, en: A close group of displacement piles moves one row up table 5.3.12.}
        - formula: liquefaction_ratio
    liquefied_length:
      title: {zh: 该层因液化失去支承的长度, en: Length of support lost in the layer}
      unit: m
      printed: (1 − ψl)·li
      cases:
        - {when: not has_firm_crust, formula: shaft_length}
        - formula: >-
            (1 - liquefied_friction.shallow(lambda_row))*max(min(layer.bottom, tip_depth, 10[m]) - max(layer.top, d), 0[m])
            + (1 - liquefied_friction.deep(lambda_row))*max(min(layer.bottom, tip_depth, 20[m]) - max(layer.top, d, 10[m]), 0[m])

- clause: "5.3.12"
  title: {zh: 液化时的单桩承载力, en: Capacity in liquefied ground}
  subject: cap
  scope: has_liquefaction
  provenance: text
  values:
    Ra_liquefied:
      title: {zh: 液化折减后的承载力特征值, en: Characteristic capacity after liquefaction}
      unit: kN
      plausible: [0, 250000]
      cases:
        - {when: "any_over(layers, is_liquefiable and at_tip)", undetermined: {zh: 桩端位于液化土层中。, en: The tip is in liquefiable soil.}}
        - when: is_measured and any_over(layers, liquefies and q_shaft == 0[kPa])
          undetermined:
            zh: 试验或指定的承载力含有液化土层的实际侧阻力，而该层的 qsik 为 0，无法扣除。请给出其实际值。
            en: "A tested or given capacity includes the real friction of the liquefiable soil, which cannot be deducted while its `qsik` is 0. Enter the real figure."
          needs: soils.qsik
        - formula: max(Ra - u*sum_over(layers, unit_friction*(1 + grout_gain)*liquefied_length, where=liquefies)/2, 0[kN])

- clause: "5.2.5"
  title: {zh: 基桩承载力特征值, en: Capacity per pile}
  subject: cap
  provenance: text
  values:
    cap_bears:
      title: {zh: 计入承台效应, en: The cap's bearing on the soil counts}
      type: flag
      formula: >-
        (known(cap_effect) and cap_effect or settlement_controlled) and is_friction_type and (count >= 4 or shape in ("strip", "raft"))
        and not has_downdrag and not ground_fails_in_quake and base_soil not in ("fill", "loess") and not any_over(layers, at_base and said_to_settle)
    R_pile: {title: {zh: 基桩承载力特征值, en: Characteristic capacity per pile}, unit: kN, printed: R, reported: false, formula: Ra + R_cap if cap_bears else Ra}
    R_seismic:
      title: {zh: 地震组合下的基桩承载力特征值, en: Characteristic capacity per pile in an earthquake}
      unit: kN
      printed: R
      reported: false
      cases:
        - {when: ground_fails_in_quake, formula: Ra_liquefied}
        - formula: Ra + cap_zeta_a/1.25*R_cap if cap_bears else Ra

- clause: "5.2.5"
  title: {zh: 承台效应, en: Bearing of the cap on the soil}
  subject: cap
  scope: cap_bears
  provenance: text
  values:
    cap_spacing:
      title: {zh: 距径比, en: Spacing over diameter}
      printed: sa/d
      reported: false
      formula: (sa_own if known(xc) and is_two_way and cross_spacing(cap_bears) == sa_own else sqrt(A/count))/pile_d
    cap_row:
      title: {zh: 表5.2.5的行, en: Row of table 5.2.5}
      choices: [narrow, middle, wide, strip]
      formula: >-
        "strip" if shape == "strip" and not (spans_p and spans_q) and b >= 1.5*pile_d
        else "narrow" if b/pile.length <= 0.4 else "middle" if b/pile.length <= 0.8 else "wide"
    eta_c_low: {title: {zh: 表5.2.5的低值, en: Low end of table 5.2.5}, reported: false, formula: "0.5 if cap_spacing > 6 else cap_factor.low(cap_row, cap_spacing)"}
    eta_c_high: {title: {zh: 表5.2.5的高值, en: High end of table 5.2.5}, reported: false, formula: "0.8 if cap_spacing > 6 else cap_factor.high(cap_row, cap_spacing)"}
    cap_on_soft_ground:
      title: {zh: 软土上的承台或饱和黏性土中的挤土桩, en: "Soft ground, or displacement piles in saturated clay"}
      type: flag
      formula: >-
        displacement != "none" and shaft_soil == "saturated_cohesive" or base_soil in ("mud", "muddy", "peat")
    eta_c:
      title: {zh: 承台效应系数, en: Cap factor}
      plausible: [0, 1]
      range:
        low: 0.8*eta_c_low if cap_on_soft_ground else eta_c_low
        high: 0.8*eta_c_low if cap_on_soft_ground else eta_c_low if is_grouted else eta_c_high
        safe: low
        check: pile.cap_factor
    cap_reach: {title: {zh: 承台下的计算深度, en: Depth counted below the cap}, unit: m, reported: false, formula: "min(b/2, 5[m])"}
    fak_cap:
      title: {zh: 承台下土的加权平均承载力, en: Mean capacity of the soil under the cap}
      unit: kPa
      plausible: [10, 30000]
      formula: >-
        sum_over(layers, soil_fak*(min(layer.bottom, d + cap_reach) - max(layer.top, d)), where=layer.bottom > d and layer.top < d + cap_reach)/cap_reach
    R_cap: {title: {zh: 承台下土分担的承载力, en: Capacity per pile added by the cap}, unit: kN, formula: eta_c*fak_cap*(A - count*A_outer)/count}
