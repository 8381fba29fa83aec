- clause: "5.2.4"
  title: {zh: 地基承载力特征值的宽深修正, en: Bearing capacity corrected for width and depth}
  subject: footing
  provenance: secondary
  values:
    behaves_as:
      title: {zh: 查表所用土类, en: Kind of soil for the table}
      choices: [fill, mud, muddy, peat, clay, silty_clay, red_clay, silt, silty_sand, fine_sand, medium_sand, coarse_sand,
                gravelly_sand, gravel, cobble, loess, weathered_rock, rock]
      formula: layer.made_of if soil_kind == "weathered_rock" and known(layer.made_of) else soil_kind
    row_is_unproven:
      title: {zh: 为密实度不明且可能饱和的粉砂或细砂, en: "Is a silty or fine sand of unknown density, and may be saturated"}
      type: flag
      formula: >-
        known(behaves_as) and behaves_as in ("silty_sand", "fine_sand") and not known(soil_density)
        and not (known(borehole.water_depth) and layer.bottom <= borehole.water_depth)
    correction_row:
      title: {zh: 表5.2.4中的类别, en: Row of table 5.2.4}
      choices: [mud, fill, soft_cohesive, wet_red_clay, red_clay, compacted_silt, compacted_gravel, clayey_silt, sandy_silt,
                firm_cohesive, fine_sand, coarse_soil, rock, unlisted]
      cases:
        - when: behaves_as in ("mud", "muddy")
          formula: '"mud"'
        - when: behaves_as == "fill" and known(layer.compacted_fill)
          formula: '"compacted_silt" if layer.compacted_fill == "silt" else "compacted_gravel"'
        - when: behaves_as == "fill"
          formula: '"fill"'
        # Each row states its whole condition, so that the calculation book shows the indices that chose it.
        - {when: 'behaves_as in ("clay", "silty_clay") and (soil_e >= 0.85 or soil_IL >= 0.85)', formula: '"soft_cohesive"'}
        - {when: 'behaves_as in ("clay", "silty_clay") and soil_e < 0.85 and soil_IL < 0.85', formula: '"firm_cohesive"'}
        - {when: behaves_as == "red_clay" and soil_aw > 0.8, formula: '"wet_red_clay"'}
        - {when: behaves_as == "red_clay" and soil_aw <= 0.8, formula: '"red_clay"'}
        - {when: behaves_as == "silt" and layer.clay_content >= 0.10, formula: '"clayey_silt"'}
        - {when: behaves_as == "silt" and layer.clay_content < 0.10, formula: '"sandy_silt"'}
        - when: row_is_unproven
          formula: '"fine_sand"'
          note:
            zh: 粉砂、细砂未给出密实度（density 或 N_spt）；表5.2.4中该类的系数只用于判定不满足，不用于判定满足。
            en: A silty or fine sand has no `density` or `N_spt`. Its row of table 5.2.4 can show a failure, but not a pass.
        - when: behaves_as in ("silty_sand", "fine_sand") and not known(soil_density)
          formula: '"fine_sand"'
          note:
            zh: 粉砂、细砂未给出密实度；因全部位于水位以上，按不属于表5.2.4所排除的很湿或饱和的稍密状态查表。
            en: A silty or fine sand has no density. Being wholly above the water, it is taken not to be the wet, slightly dense sand that table 5.2.4 excludes.
        - when: behaves_as in ("silty_sand", "fine_sand") and soil_density in ("medium_dense", "dense")
          formula: '"fine_sand"'
        - when: behaves_as in ("silty_sand", "fine_sand") and soil_density == "slightly_dense" and layer.bottom <= borehole.water_depth
          formula: '"fine_sand"'
          note:
            zh: 全部位于水位以上的稍密粉砂、细砂，按不属于很湿状态查表5.2.4。
            en: A slightly dense silty or fine sand wholly above the water is taken not to be very wet, which table 5.2.4 excludes.
        - when: behaves_as in ("medium_sand", "coarse_sand", "gravelly_sand", "gravel", "cobble")
          formula: '"coarse_soil"'
        - when: behaves_as == "rock"
          formula: '"rock"'
        - when: behaves_as == "weathered_rock"
          formula: '"rock"'
          note:
            zh: 风化岩未给出风化后的土类（made_of），不作宽深修正。
            en: Weathered rock with no `made_of` gets no correction for width or depth.
        - formula: '"unlisted"'
    eta_d_unlisted:
      title: {zh: 表5.2.4未列的下卧土层的深度修正系数, en: Depth factor of a deeper soil that table 5.2.4 does not list}
      printed: ηd
      reported: false
      plausible: [0, 4.4]
    layer_eta_d:
      title: {zh: 该层的深度修正系数, en: Depth factor of the layer}
      printed: ηd
      reported: false
      cases:
        - when: known(layer.fak_source) and layer.fak_source == "deep_plate"
          formula: "0"
          note: {zh: 深层平板载荷试验所得的承载力不作深度修正。, en: A capacity from a deep plate test takes no correction for depth.}
        - {when: correction_row != "unlisted", formula: correction.eta_d(correction_row)}
        - when: at_base and not known(treatment)
          undetermined: &unlisted {zh: 表5.2.4没有这类土，请指定修正系数。, en: Table 5.2.4 has no row for this soil. Give its factors.}
          needs: given.eta_d
        - formula: eta_d_unlisted
    layer_eta_b:
      title: {zh: 该层的宽度修正系数, en: Width factor of the layer}
      printed: ηb
      reported: false
      cases:
        - {when: correction_row != "unlisted", formula: correction.eta_b(correction_row)}
        - {undetermined: *unlisted, needs: given.eta_b}
    eta_b:
      title: {zh: 宽度修正系数, en: Width factor}
      plausible: [0, 3]
      formula: first_over(layers, layer_eta_b, where=at_base)
    eta_d:
      title: {zh: 深度修正系数, en: Depth factor}
      plausible: [0, 4.4]
      formula: first_over(layers, layer_eta_d, where=at_base)
    fa:
      title: {zh: 修正后的地基承载力特征值, en: Corrected bearing capacity}
      unit: kPa
      plausible: [5, 50000]
      cases:
        - when: known(treatment)
          undetermined:
            zh: 处理后的地基不适用天然地基的承载力，所用规范未涵盖。
            en: Treated ground does not take natural ground's capacity, and the standards in use do not cover it.
        - {when: by_rock_strength, formula: fa_rock}
        - when: b <= 3[m] and d_correction <= 0.5[m]
          formula: fak
        - when: b <= 3[m]
          formula: fak + eta_d*gamma_m*(d_correction - 0.5[m])
        - formula: fak + eta_b*gamma*(min(b, 6[m]) - 3[m]) + eta_d*gamma_m*max(d_correction - 0.5[m], 0[m])
    fa_is_unproven:
      title: {zh: 修正系数有赖于未知的密实度, en: The factors rest on an unknown density}
      type: flag
      formula: >-
        bearing_method == "corrected" and not known(treatment) and not given(fa) and any_over(layers, at_base and row_is_unproven)
        and (eta_d > 0 and not given(eta_d) or b > 3[m] and not given(eta_b))
    eta_d_least:
      title: {zh: 土的最小深度修正系数, en: Least depth factor of any soil}
      printed: ηd
      reported: false
      cases:
        - formula: correction.eta_d("mud")
          assumed: &least_factors
            zh: 表5.2.4不含很湿或饱和的稍密粉砂、细砂；密实度不明时，按表中土的最小系数试算。
            en: Table 5.2.4 leaves out wet, slightly dense silty and fine sand. With no density, its least factors for a soil are tried.
          needs: soils.density
    fa_least:
      title: {zh: 按最小修正系数的承载力特征值, en: Capacity with the least factors}
      unit: kPa
      printed: fa
      reported: false
      cases:
        - formula: fak + (eta_d if given(eta_d) or eta_d == 0 else eta_d_least)*gamma_m*max(d_correction - 0.5[m], 0[m])
          assumed: *least_factors
          needs: soils.density

- clause: "5.2.5"
  title: {zh: 按抗剪强度指标确定的承载力, en: Bearing capacity from shear strength}
  subject: footing
  scope: bearing_method == "strength" and not known(treatment)
  replaces: gb50007_2011
  provenance: secondary
  values:
    strength_span:
      title: {zh: 基底下一倍短边深度内的厚度, en: Thickness within one width below the base}
      unit: m
      formula: max(min(layer.bottom, d + b) - max(layer.top, d), 0[m])
    strength_depth:
      title: {zh: 抗剪强度指标的取值深度, en: Depth over which strength is averaged}
      unit: m
      reported: false
      cases:
        - when: log_depth < d + b
          undetermined: {zh: 钻孔未达基底下一倍短边的深度。, en: The log ends less than one width below the base.}
          needs: layers
        - formula: b
    ck:
      title: {zh: 黏聚力标准值, en: Characteristic cohesion}
      unit: kPa
      plausible: [0, 1000]
      formula: sum_over(layers, layer.ck*strength_span, where=strength_span > 0[m])/strength_depth
    phik:
      title: {zh: 内摩擦角标准值, en: Characteristic friction angle}
      unit: deg
      printed: φk
      plausible: [0, 60]
      formula: sum_over(layers, layer.phik*strength_span, where=strength_span > 0[m])/strength_depth
    Mb: {title: {zh: 承载力系数, en: Bearing factor for width}, plausible: [0, 20], formula: strength_factors.Mb(phik)}
    Md: {title: {zh: 承载力系数, en: Bearing factor for depth}, plausible: [1, 30], formula: strength_factors.Md(phik)}
    Mc: {title: {zh: 承载力系数, en: Bearing factor for cohesion}, plausible: [3, 30], formula: strength_factors.Mc(phik)}
    b_strength:
      title: {zh: 计算宽度, en: Width in the formula}
      unit: m
      reported: false
      cases:
        - {when: "b > 6[m]", formula: "6[m]", provenance: unverified}
        - when: >-
            b < 3[m] and base_soil
            in ("silty_sand", "fine_sand", "medium_sand", "coarse_sand", "gravelly_sand")
          formula: 3[m]
        - formula: b
    fa:
      title: {zh: 按抗剪强度指标确定的承载力特征值, en: Bearing capacity from shear strength}
      unit: kPa
      plausible: [5, 50000]
      formula: Mb*gamma*b_strength + Md*gamma_m*d_correction + Mc*ck

- clause: "5.2.5"
  title: {zh: 公式的适用条件, en: Range of the strength formula}
  subject: footing
  provenance: secondary
  under: standard
  values:
    fa_usable:
      title: {zh: 该荷载下可用的承载力特征值, en: Bearing capacity that holds under this load}
      unit: kPa
      printed: fa
      reported: false
      cases:
        - when: bearing_method == "strength" and not given(fa) and Nv > 0[kN] and ecc > 0.033*b
          undetermined:
            zh: 偏心距大于 0.033b，不能按抗剪强度指标确定承载力；请改用 fak（bearing_method 为 corrected）。
            en: The eccentricity is over 0.033b, beyond the strength formula. Use fak, with bearing_method corrected.
          needs: footings.bearing_method
        - formula: fa
