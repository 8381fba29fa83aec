- clause: "7.1.5"
  title: {zh: 复合地基承载力, en: Capacity of composite ground}
  subject: footing
  scope: &columns known(treatment) and treatment.method != "cushion"
  provenance: text
  values:
    de:
      title: {zh: 等效圆直径, en: Diameter of the area that one column serves}
      unit: m
      plausible: [0.2, 15]
      cases:
        - when: treatment.spacing < treatment.diameter or known(treatment.spacing_y) and treatment.spacing_y < treatment.diameter
          undetermined: {zh: 桩间距小于桩径，桩相互重叠。, en: "The spacing is less than the diameter, so the columns overlap."}
          needs: treatments.spacing
        - {when: treatment.pattern == "triangle", formula: 1.05*treatment.spacing}
        - {when: treatment.pattern == "square", formula: 1.13*treatment.spacing}
        - formula: 1.13*sqrt(treatment.spacing*treatment.spacing_y)
    m: {title: {zh: 面积置换率, en: Replacement ratio}, plausible: [0.001, 1], formula: treatment.diameter**2/de**2}
    fspk:
      title: {zh: 复合地基承载力特征值, en: Characteristic capacity of the composite ground}
      unit: kPa
      plausible: [10, 3000]
      cases:
        - when: treatment.method == "stone"
          formula: (1 + m*(stress_ratio - 1))*treatment.fsk
          note: &estimate {zh: 复合地基承载力为估算值，须经载荷试验确定。, en: The composite capacity is an estimate until load tests confirm it.}
        - {formula: lambda_c*m*Ra/A_column + beta_soil*(1 - m)*treatment.fsk, note: *estimate}

- clause: "7.1.5"
  title: {zh: 增强体单桩承载力, en: Capacity of one column}
  subject: footing
  scope: &bonded known(treatment) and treatment.method in ("cfg", "mixing", "jet")
  provenance: text
  values:
    A_column: {title: {zh: 桩的截面积, en: Section of a column}, unit: m2, printed: Ap, reported: false, formula: pi*treatment.diameter**2/4}
    Ra_soil:
      title: {zh: 由土的阻力确定的单桩承载力, en: A column's capacity from the soil}
      unit: kN
      plausible: [1, 20000]
      formula: >-
        pi*treatment.diameter*sum_over(layers, layer.qsia*treated_length, where=treated_length > 0[m])
        + alpha_p*first_over(layers, layer.qpa if treatment.method == "cfg" else layer.fak, where=under_treatment)*A_column
    Ra:
      title: {zh: 单桩承载力特征值, en: Characteristic capacity of one column}
      unit: kN
      plausible: [1, 20000]
      formula: min(Ra_soil, eta_column*treatment.fcu*A_column) if treatment.method == "mixing" else Ra_soil
    # Jet-grouted columns have no values in the code, so theirs are inputs.
    lambda_c: {title: &lambda {zh: 单桩承载力发挥系数, en: Column mobilisation factor}, printed: λ, plausible: [0.1, 1.5], formula: treatment.lambda_}
    beta_soil: {title: &beta {zh: 桩间土承载力发挥系数, en: Soil mobilisation factor}, printed: β, plausible: [0, 1.5], formula: treatment.beta}
    alpha_p: {title: &alpha {zh: 端阻力发挥系数, en: Tip mobilisation factor}, plausible: [0, 1.5], formula: treatment.alpha_p}

- clause: "7.1.6"
  title: {zh: 增强体的桩身强度, en: Strength of the columns}
  subject: footing
  scope: *bonded
  provenance: text
  check: treatment.strength
  force: shall
  parts:
    - when: treatment.method != "mixing"
      unit: MPa
      require: treatment.fcu >= 4*lambda_c*Ra/A_column*(1 + eta_d*gamma_m*max(d_correction - 0.5[m], 0[m])/fa)
    - {when: treatment.method == "mixing", clause: "7.3.3", require: eta_column*treatment.fcu*A_column >= Ra_soil}

- clause: "7.2.2"
  title: {zh: 碎石桩的系数, en: Coefficients for stone columns}
  subject: footing
  scope: known(treatment) and treatment.method == "stone"
  provenance: text
  values:
    in_cohesive_soil: {title: {zh: 基底为黏性土, en: The soil at the base is cohesive}, type: flag, formula: 'first_over(layers, layer.kind, where=at_base) in ("mud", "muddy", "clay", "silty_clay", "red_clay")'}
    stress_ratio:
      title: {zh: 桩土应力比, en: Stress ratio}
      printed: n
      plausible: [1, 30]
      range: {low: 2.0 if in_cohesive_soil else 1.5, high: 4.0 if in_cohesive_soil else 3.0, safe: low, chosen: treatment.n, check: treatment.stress_ratio}

- clause: "7.3.3, 7.7.2"
  title: {zh: 搅拌桩和 CFG 桩的系数, en: Coefficients for mixed columns and CFG piles}
  subject: footing
  scope: known(treatment) and treatment.method in ("mixing", "cfg")
  replaces: jgj79_2012
  provenance: text
  values:
    is_cfg: {title: {zh: 为 CFG 桩, en: The columns are CFG piles}, type: flag, formula: treatment.method == "cfg"}
    in_soft_soil:
      title: {zh: 桩间有淤泥、淤泥质土或流塑土, en: The columns pass through mud or flowing soil}
      type: flag
      formula: any_over(layers, treated_length > 0[m] and (layer.kind in ("mud", "muddy", "peat") or known(layer.IL) and layer.IL > 1))
    lambda_c:
      title: *lambda
      printed: λ
      plausible: [0.1, 1.5]
      range: {low: 0.8 if is_cfg else 1.0, high: 0.9 if is_cfg else 1.0, safe: low, chosen: treatment.lambda_, check: treatment.lambda}
    beta_soil:
      title: *beta
      printed: β
      plausible: [0, 1.5]
      range:
        low: 0.9 if is_cfg else 0.1 if in_soft_soil else 0.4
        high: 1.0 if is_cfg else 0.4 if in_soft_soil else 0.8
        safe: low
        chosen: treatment.beta
        check: treatment.beta
    alpha_p:
      title: *alpha
      plausible: [0, 1.5]
      range: {low: 1.0 if is_cfg else 0.4, high: 1.0 if is_cfg else 0.6, safe: low, chosen: treatment.alpha_p, check: treatment.alpha_p}

- clause: "7.3.3"
  title: {zh: 水泥土搅拌桩的强度折减, en: Strength factor for mixed columns}
  subject: footing
  scope: known(treatment) and treatment.method == "mixing"
  provenance: text
  values:
    eta_column: {title: {zh: 桩身强度折减系数, en: Column strength factor}, printed: η, plausible: [0.05, 1], range: {low: "0.20", high: "0.25", safe: low, chosen: treatment.eta, check: treatment.eta}}

- clause: "7.1.7"
  title: {zh: 复合地基的变形, en: Settlement of composite ground}
  subject: footing
  scope: *columns
  replaces: gb50007_2011
  provenance: text
  values:
    zeta: {title: {zh: 模量提高系数, en: Multiplier on the moduli}, plausible: [0.5, 30], formula: fspk/fak}
    zn:
      title: {zh: 沉降计算深度, en: Depth of summation}
      unit: m
      plausible: [0, 400]
      cases:
        # The composite sum is at least the natural one over ζ, so a depth that meets this meets 5.3.7.
        - when: depth_rule == "deformation_ratio"
          formula: deformation_depth(slice_table.thickness(plane_b), 0.025/max(zeta, 1))
          note: {zh: 复合地基的计算深度按偏深的方法确定。, en: The depth of summation in composite ground errs on the deep side.}
        - {when: depth_rule == "stress_ratio_20", formula: stress_depth(0.2)}
        - {when: depth_rule == "stress_ratio_10", formula: stress_depth(0.1)}
        - undetermined: {zh: 复合地基不按宽度取计算深度。, en: The depth by width is not used for composite ground.}
    s_treated: {title: {zh: 处理深度内按天然模量的变形量, en: Compression of the treated depth at its natural moduli}, unit: mm, reported: false, formula: layer_summation(treated_depth)}
    s_prime:
      title: {zh: 分层总和法的变形量, en: Settlement before the empirical factor}
      unit: mm
      printed: s′
      plausible: [0, 10000]
      cases:
        - when: zn <= treated_depth and zn < z_end
          undetermined: {zh: 计算深度须大于处理深度。, en: The depth of summation must exceed the treated depth.}
          needs: given.zn
        - formula: s_treated/zeta + (layer_summation(zn) - s_treated)
    psi_s: {title: {zh: 沉降计算经验系数, en: Empirical settlement factor}, plausible: [0.1, 3], formula: composite_factor.psi_s(Es_bar)}
