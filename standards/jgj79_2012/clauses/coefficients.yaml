# Where the code has no values, as for jet-grouted columns and compaction piles, a coefficient is an input.
- clause: "7.1.5"
  title: {zh: 增强体的系数, en: Coefficients for bonded columns}
  subject: footing
  scope: is_bonded
  provenance: text
  values:
    lambda_c: {title: &lambda {zh: 单桩承载力发挥系数, en: Column mobilisation factor}, printed: λ, plausible: [0.1, 1.5], formula: treatment.lambda_}
    beta_soil: {title: &beta {zh: 桩间土承载力发挥系数, en: Soil mobilisation factor}, printed: β, plausible: [0, 1.5], formula: treatment.beta}
    alpha_p: {title: &alpha {zh: 端阻力发挥系数, en: Tip mobilisation factor}, plausible: [0, 1.5], formula: treatment.alpha_p}

- clause: "7.5.2"
  title: {zh: 挤密桩的系数, en: Coefficients for compaction piles}
  subject: footing
  scope: is_compaction_pile or second_is_granular
  provenance: text
  values:
    stress_ratio: {title: &n {zh: 桩土应力比, en: Stress ratio}, printed: n, plausible: [1, 30], formula: treatment.n}

- clause: "7.2.2"
  title: {zh: 碎石桩的系数, en: Coefficients for stone columns}
  subject: footing
  scope: is_stone or second_is_stone
  replaces: jgj79_2012
  provenance: text
  values:
    in_cohesive_soil: {title: {zh: 基底为黏性土, en: The soil at the base is cohesive}, type: flag, formula: 'base_soil in ("mud", "muddy", "clay", "silty_clay", "red_clay")'}
    stress_ratio:
      title: *n
      printed: n
      plausible: [1, 30]
      range: {low: 2.0 if in_cohesive_soil else 1.5, high: 4.0 if in_cohesive_soil else 3.0, safe: low, chosen: treatment.n, check: treatment.stress_ratio}

- clause: "7.3.3, 7.7.2"
  title: {zh: 搅拌桩和 CFG 桩的系数, en: Coefficients for mixed columns and CFG piles}
  subject: footing
  scope: is_mixed or is_cfg
  replaces: jgj79_2012
  provenance: text
  values:
    meets_soft_soil: {title: &soft {zh: 桩间有淤泥、淤泥质土或流塑土, en: The columns pass through mud or flowing soil}, type: flag, formula: "any_over(layers, is_treated_layer and is_soft_layer)"}
    in_soft_soil:
      title: *soft
      type: flag
      cases:
        - {when: known(meets_soft_soil), formula: meets_soft_soil}
        - formula: "True"
          assumed: {zh: 桩间土的类别或液性指数不明，按流塑土试算。, en: "A treated soil's kind or liquidity index is unknown, so it is tried as flowing."}
          needs: soils.IL
    lambda_c:
      title: *lambda
      printed: λ
      plausible: [0.1, 1.5]
      range: {low: 0.8 if is_cfg else 1.0, high: 0.9 if is_cfg else 1.0, safe: low, chosen: treatment.lambda_, check: treatment.lambda}
    alpha_p:
      title: *alpha
      plausible: [0, 1.5]
      range: {low: 1.0 if is_cfg else 0.4, high: 1.0 if is_cfg else 0.6, safe: low, chosen: treatment.alpha_p, check: treatment.alpha_p}

# Beside granular columns β is that of the ground they have treated, for which the code has no values.
- clause: "7.3.3, 7.7.2, 7.9.6"
  title: {zh: 桩间土承载力的发挥, en: Mobilisation of the soil between bonded columns}
  subject: footing
  scope: second_is_bonded or (is_mixed or is_cfg) and not has_two_types
  replaces: jgj79_2012
  provenance: text
  values:
    beta_soil:
      title: *beta
      printed: β
      plausible: [0, 1.5]
      range:
        low: 0.9 if not is_mixed else 0.1 if in_soft_soil else 0.4
        high: 1.0 if not is_mixed or has_two_types else 0.4 if in_soft_soil else 0.8
        safe: low
        chosen: treatment.beta
        check: treatment.beta

- clause: "7.3.3"
  title: {zh: 水泥土搅拌桩的强度折减, en: Strength factor for mixed columns}
  subject: footing
  scope: is_mixed
  provenance: text
  values:
    eta_column:
      title: {zh: 桩身强度折减系数, en: Column strength factor}
      printed: η
      plausible: [0.05, 1]
      range: {low: '0.25 if known(treatment.installation) and treatment.installation == "wet" else 0.20', high: "0.25", safe: low, chosen: treatment.eta, check: treatment.eta}

- clause: "7.2.2, 7.3.3, 7.7.2"
  title: {zh: 桩间土承载力的取值, en: Capacity taken for the soil between the columns}
  subject: footing
  scope: (is_stone or is_mixed or is_cfg) and not second_is_granular and (known(treatment.fsk) or given(fsk))
  provenance: text
  values:
    is_densified:
      title: {zh: 成桩挤密松散的砂土或粉土, en: Installation densifies a loose sand or silt}
      type: flag
      formula: >-
        (is_stone or is_cfg and is_displaced)
        and any_over(layers, at_base and is_sand_or_silt and not (known(soil_density) and soil_density in ("medium_dense", "dense")))
  check: treatment.fsk
  force: should
  parts:
    - {when: is_stone, clause: "7.2.2", require: &densified fsk <= (1.5 if is_densified else 1)*fak}
    - {when: is_mixed, clause: "7.3.3", require: fsk <= fak}
    - {when: is_cfg, clause: "7.7.2", require: *densified}
