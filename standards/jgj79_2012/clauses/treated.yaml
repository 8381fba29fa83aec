- clause: "3.0.4"
  title: {zh: 处理后地基承载力的修正, en: Capacity of treated ground corrected for depth}
  subject: footing
  scope: known(treatment)
  replaces: gb50007_2011
  provenance: text
  values:
    has_columns: {title: {zh: 为复合地基, en: Is composite ground}, type: flag, formula: treatment.method != "cushion"}
    eta_b: {title: {zh: 宽度修正系数, en: Width factor}, plausible: [0, 0], formula: "0"}
    eta_d: {title: {zh: 深度修正系数, en: Depth factor}, plausible: [0, 2], formula: "1.0"}
    fa:
      title: {zh: 修正后的地基承载力特征值, en: Corrected bearing capacity}
      unit: kPa
      plausible: [5, 50000]
      formula: (fspk if has_columns else treatment.fak) + eta_d*gamma_m*max(d_correction - 0.5[m], 0[m])
    treated_depth: {title: {zh: 基底以下的处理深度, en: Depth treated below the base}, unit: m, formula: treatment.length if has_columns else treatment.thickness}
    treated_bottom:
      title: {zh: 处理范围底面的深度, en: Depth of the bottom of the treatment}
      unit: m
      reported: false
      cases:
        - when: d + treated_depth >= log_depth
          undetermined: {zh: 钻孔未达处理深度以下。, en: The log does not go below the treatment.}
          needs: layers
        - formula: d + treated_depth
    under_treatment: {title: {zh: 为处理范围底面处的土层, en: Is the layer under the treatment}, type: flag, formula: layer.top <= treated_bottom < layer.bottom}
    treated_length: {title: {zh: 该层中的处理厚度, en: Thickness treated in the layer}, unit: m, formula: "max(min(layer.bottom, treated_bottom) - max(layer.top, d), 0[m])"}

# No spread angle is given for composite ground, so none is assumed unless the engineer gives one.
- clause: "3.0.5"
  title: {zh: 处理范围以下的软弱下卧层, en: Weak layer under treated ground}
  subject: footing
  scope: known(treatment)
  replaces: gb50007_2011
  provenance: text
  under: standard
  values:
    z_below: {title: {zh: 基底至验算面的距离, en: From the base to the level checked}, unit: m, reported: false, formula: "max(layer.top, treated_bottom) - d"}
    theta_below:
      title: {zh: 处理后地基的压力扩散角, en: Spread angle through treated ground}
      unit: deg
      reported: false
      plausible: [0, 45]
      cases:
        - formula: 0[deg]
          assumed: {zh: 未指定处理后地基的扩散角，按偏安全的 θ = 0 验算。, en: "No spread angle is given for the treated ground, so the safe θ = 0 is tried."}
    p_below:
      title: {zh: 验算面的附加压力, en: Added pressure at that level}
      unit: kPa
      reported: false
      formula: max(pk - pc, 0[kPa])*b/(b + 2*z_below*tan(theta_below))*(1 if is_strip else l/(l + 2*z_below*tan(theta_below)))
    pc_below: {title: {zh: 验算面的自重压力, en: Overburden at that level}, unit: kPa, reported: false, formula: overburden(d + z_below)}
  check: bearing.weak_layer
  force: shall
  when: >-
    not (layer.kind == "rock" and not known(layer.fak)) and (layer.bottom > treated_bottom and layer.fak < fspk if has_columns
    else layer.top > treated_bottom and layer.fak < first_over(layers, layer.fak, where=under_treatment))
  require: p_below + pc_below <= layer.fak + correction.eta_d(correction_row)*pc_below/(d + z_below)*max(d_correction + z_below - 0.5[m], 0[m])
