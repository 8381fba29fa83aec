# No spread angle is given for treated ground. Mixed and jet-grouted columns are sent to GB 50007's (7.3.3, 7.4.5).
- clause: "3.0.5"
  title: {zh: 处理范围以下的软弱下卧层, en: Weak layer under treated ground}
  subject: footing
  scope: known(treatment)
  replaces: gb50007_2011
  provenance: text
  under: standard
  values:
    z_below: {title: {zh: 基底至验算面的距离, en: From the base to the level checked}, unit: m, reported: false, formula: "max(layer.top, treated_bottom) - d"}
    is_weak_below:
      title: {zh: 为处理范围以下的软弱层, en: Is a weak layer under the treatment}
      type: flag
      cases:
        - {when: layer.bottom <= treated_bottom or is_untested_rock and layer.top > d + zone_depth, formula: "False"}
        # The layer directly under a cushion has its own check, which answers for any that is as strong and gains as much from depth.
        - when: is_cushion
          formula: layer.top > treated_bottom and (soil_capacity < fak_under or layer_eta_d < eta_under and soil_capacity < f_base)
        - formula: soil_capacity < f_base
    f_base: {title: {zh: 基底处采用的承载力, en: Capacity taken at the base}, unit: kPa, reported: false, formula: fa if given(fa) else f_treated}
    fak_under:
      title: {zh: 处理范围底面处土的承载力特征值, en: Capacity of the soil under the treatment}
      unit: kPa
      reported: false
      formula: first_over(layers, soil_capacity, where=under_treatment)
    natural_ratio:
      title: {zh: 处理深度内最小的天然压缩模量与该层之比, en: Least natural modulus in the treated depth over the layer's}
      printed: Es1/Es2
      reported: false
      formula: min_over(layers, layer.Es, where=is_treated_layer)/layer.Es
    theta_below:
      title: {zh: 处理后地基的压力扩散角, en: Spread angle through treated ground}
      unit: deg
      reported: false
      plausible: [0, 45]
      cases:
        - when: is_bonded and not is_cfg and known(spread.theta(natural_ratio, z_below/b_across))
          formula: spread.theta(natural_ratio, z_below/b_across)
          assumed:
            zh: 未指定处理后地基的扩散角，按天然土的压缩模量查 GB 50007 表5.2.7 试算。
            en: No spread angle is given for the treated ground, so that of GB 50007 table 5.2.7 on the natural moduli is tried.
        - formula: 0[deg]
          assumed: {zh: 未指定处理后地基的扩散角，按偏安全的 θ = 0 验算。, en: "No spread angle is given for the treated ground, so the safe θ = 0 is tried."}
    spread_below: {title: {zh: 两侧扩散宽度之和, en: Spread on both sides together}, unit: m, reported: false, formula: 2*z_below*tan(theta_below if is_cushion else theta)}
    p_below:
      title: {zh: 验算面的附加压力, en: Added pressure at that level}
      unit: kPa
      printed: pz
      reported: false
      formula: &added max(pk - pc_beside, 0[kPa])*b_across/(b_across + spread_below)*(1 if is_strip else l_along/(l_along + spread_below))
    pc_below: {title: {zh: 验算面的自重压力, en: Overburden at that level}, unit: kPa, printed: pcz, reported: false, formula: &overburden overburden(d + z_below) - (pc - pc_beside)}
    surcharge_below:
      title: {zh: 验算面处用于深度修正的超载, en: Surcharge that corrects the capacity at that level}
      unit: kPa
      printed: γm(d + z − 0.5)
      reported: false
      formula: pc_below/(d_beside + z_below)*max(d_correction + z_below - 0.5[m], 0[m])
    d_beside: {title: {zh: 基础两侧土的厚度, en: Depth of soil beside the base}, unit: m, printed: d, reported: false, formula: d - floor_depth if is_inside_basement else d}
    fa_below:
      title: {zh: 验算面经深度修正的承载力特征值, en: Capacity at that level corrected for depth}
      unit: kPa
      printed: faz
      reported: false
      formula: &corrected soil_capacity + layer_eta_d*surcharge_below
  check: bearing.weak_layer
  force: mandatory  # recalled
  when: is_weak_below
  parts:
    - {when: is_cushion, require: p_below + pc_below <= fa_below}
    - {when: not is_cushion, require: pz + pcz <= faz}
    - when: row_is_unproven and layer_eta_d > 0 and (is_cushion or not given(faz))
      require: (p_below + pc_below if is_cushion else pz + pcz) <= soil_capacity + eta_d_least*surcharge_below

# Under a cushion these four symbols belong to `cushion.bearing`.
- clause: "3.0.5"
  title: {zh: 处理范围以下的软弱下卧层, en: Weak layer under treated ground}
  subject: footing
  scope: known(treatment) and not is_cushion
  replaces: [gb50007_2011, jgj79_2012]
  provenance: text
  under: standard
  governed_by: bearing.weak_layer
  values:
    theta: {title: {zh: 压力扩散角, en: Spread angle}, unit: deg, plausible: [0, 45], cases: [{when: is_weak_below, formula: theta_below}]}
    pz: {title: {zh: 下卧层顶面的附加压力, en: Added pressure on the layer}, unit: kPa, cases: [{when: is_weak_below, formula: *added}]}
    pcz: {title: {zh: 下卧层顶面的自重压力, en: Overburden on the layer}, unit: kPa, cases: [{when: is_weak_below, formula: *overburden}]}
    faz:
      title: {zh: 下卧层经深度修正的承载力特征值, en: The layer's capacity corrected for depth}
      unit: kPa
      plausible: [5, 50000]
      cases: [{when: is_weak_below, formula: *corrected}]
