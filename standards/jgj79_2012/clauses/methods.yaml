- clause: "7.3.3, 7.7.2"
  title: {zh: 桩端不在淤泥类土或流塑土中, en: The tips are not in mud or flowing soil}
  subject: footing
  scope: is_mixed or is_cfg
  provenance: text
  check: treatment.tip
  force: shall
  parts:
    - {when: is_mixed, clause: "7.3.3", require: not ends_in_soft}
    - {when: is_cfg, clause: "7.7.2", require: "not first_over(layers, is_soft_layer, where=at_column_tip)"}

- clause: "6.1.2, 7.3.1, 7.5.1, 7.7.1"
  title: {zh: 处理方法的适用土类, en: Soils that the method suits}
  subject: footing
  scope: is_tamped or is_bonded or is_compaction_pile
  provenance: text
  values:
    treats_mud: {title: {zh: 处理范围内有淤泥、淤泥质土或泥炭, en: Mud or peat is treated}, type: flag, formula: 'any_over(layers, is_treated_layer and known(soil_kind) and soil_kind in ("mud", "muddy", "peat"))'}
    treats_unsettled:
      title: {zh: 处理范围内有欠固结土, en: Under-consolidated soil is treated}
      type: flag
      formula: any_over(layers, is_treated_layer and is_unsettled)
    is_unsuited:
      title: {zh: 处理范围内有该方法不适用的土, en: The method does not suit a treated soil}
      type: flag
      cases:
        - {when: is_tamped, formula: treats_mud}
        - {when: is_compaction_pile, formula: treats_mud or treated_bottom > borehole.water_depth}
        - {when: is_mixed, formula: "treats_unsettled and not has_two_types or any_over(layers, is_treated_layer and resists_mixing)"}
        - formula: is_cfg and treats_unsettled and not has_two_types
    resists_mixing:
      title: {zh: 为须穿透的坚硬黏土或密实砂土，或对干法过干, en: "Is hard or dense and must be passed through, or is too dry for the dry method"}
      type: flag
      formula: >-
        layer.bottom <= treated_bottom and (known(soil_IL) and soil_IL <= 0.25 or known(soil_density) and soil_density == "dense")
        or known(treatment.installation) and treatment.installation == "dry" and known(layer.w) and layer.w < (0.25 if soil_kind == "loess" else 0.30)
    is_too_wet:
      title: {zh: 含水率大于 24% 且饱和度大于 65%, en: Is over 24 % water and 65 % saturated}
      type: flag
      formula: known(layer.w) and layer.w > 0.24 and not (known(layer.Gs) and known(soil_e) and layer.w*layer.Gs/soil_e <= 0.65)
    is_hard_to_bind:
      title: {zh: 为泥炭、有机质土、酸性土或塑性指数大于 25 的黏土, en: "Is peat, organic, acid, or a clay with Ip over 25"}
      type: flag
      formula: known(soil_kind) and soil_kind == "peat" or known(layer.organic_content) and layer.organic_content >= 0.05 or known(soil_Ip) and soil_Ip > 25 or known(layer.pH) and layer.pH < 4
      provenance: unverified  # the 5 % at which a soil is organic
    needs_trials:
      title: {zh: 须经试验确定适用性, en: Trials must show that the method suits}
      type: flag
      formula: is_cfg and treats_mud or (is_compaction_pile or second_is_compaction) and any_over(layers, is_treated_layer and is_too_wet)
    mixing_needs_trials:
      title: {zh: 搅拌桩须经试验确定适用性, en: Trials must show that the soil binds}
      type: flag
      formula: (is_mixed or second_is_mixed) and (building.corrosive or any_over(layers, is_treated_layer and is_hard_to_bind))
  check: treatment.suitability
  declared: known(treated_bottom) and (is_unsuited or needs_trials or mixing_needs_trials)
  parts:
    - when: is_unsuited
      force: should
      require: known(treatment.trials) and treatment.trials
      note:
        zh: 强夯不适用于淤泥类土，挤密桩只适用于地下水位以上的非淤泥类土，搅拌桩和 CFG 桩不适用于欠固结土，搅拌桩也不适用于硬土、密砂及（干法）含水率过低的土；有试验依据时请声明 trials。
        en: "Tamping does not suit mud, compaction piles mud or soil under water, mixed columns and CFG piles unsettled soil, nor mixing hard, dense or (by the dry method) dry soil. Declare `trials` if they show otherwise."
    - when: needs_trials
      force: shall
      require: treatment.trials
      note: {zh: 淤泥类土中的 CFG 桩和过湿土中的挤密桩，须有试验或地区经验。, en: CFG piles in mud and compaction piles in wet soil need trials or local experience.}
    - when: mixing_needs_trials
      clause: "7.3.2"
      force: mandatory  # recalled
      require: treatment.trials
      note: {zh: 有机质土、酸性土、高塑性土或腐蚀性环境中的搅拌桩须有试验依据。, en: "Mixed columns in organic, acid, very plastic or corrosive ground need trials."}

- clause: "7.3.1"
  title: {zh: 搅拌桩的水泥掺量, en: Cement in mixed columns}
  subject: footing
  scope: is_mixed or second_is_mixed
  provenance: text
  check: treatment.cement
  force: shall
  declared: known(treatment.cement_content)
  unit: "%"
  require: treatment.cement_content >= (0.07 if treatment.block else 0.12)

- clause: "7.2.2"
  title: {zh: 挤密松散砂土所需的桩间距, en: Spacing that densifies a loose sand}
  subject: footing
  scope: is_stone and (known(treatment.e0) or known(treatment.Dr))
  provenance: text
  values:
    Dr_target:
      title: {zh: 要求达到的相对密实度, en: Relative density required}
      printed: Dr1
      plausible: [0.1, 1]
      range: {low: "0.70", high: "0.85", safe: high, chosen: treatment.Dr, check: treatment.relative_density}
    xi_spacing:
      title: {zh: 振动下沉密实的修正系数, en: Factor for settlement by vibration}
      printed: ξ
      plausible: [0.5, 3]
      range: {low: "1.0", high: "1.2", safe: low, chosen: treatment.xi, check: treatment.xi}
    e_target: {title: {zh: 要求达到的孔隙比, en: Void ratio required}, printed: e1, plausible: [0.1, 3], formula: treatment.e_max - Dr_target*(treatment.e_max - treatment.e_min)}
    spacing_densifying:
      title: &densifying {zh: 满足挤密要求的桩间距, en: Spacing that densifies enough}
      unit: m
      plausible: [0.1, 50]
      provenance: unverified
      formula: (0.95 if on_triangles else 0.89)*xi_spacing*treatment.diameter*sqrt((1 + treatment.e0)/(treatment.e0 - e_target))
  check: treatment.densification
  force: should
  when: treatment.e0 > e_target
  require: spacing_mean <= spacing_densifying

- clause: "7.5.2"
  title: {zh: 桩间土的挤密, en: Densification between compaction piles}
  subject: footing
  scope: is_compaction_pile
  replaces: jgj79_2012
  provenance: text
  values:
    eta_dense: {title: {zh: 桩间土平均挤密系数, en: Mean densification coefficient}, printed: η̄c, reported: false, formula: treatment.densification if known(treatment.densification) else 0.93}
    rho_target: {title: {zh: 挤密后的平均干密度, en: Mean dry density required}, unit: t/m3, printed: ρ̄d1, reported: false, formula: eta_dense*treatment.max_dry_density}
    spacing_densifying:
      title: *densifying
      unit: m
      plausible: [0.1, 50]
      formula: 0.95*treatment.diameter*sqrt(rho_target/(rho_target - treatment.dry_density))
  check: treatment.densification
  force: should
  declared: known(treatment.densification) or known(treatment.dry_density) or known(treatment.max_dry_density)
  parts:
    - {when: known(treatment.densification), require: treatment.densification >= 0.93}
    - when: (known(treatment.dry_density) or known(treatment.max_dry_density)) and treatment.dry_density < rho_target
      require: (spacing_mean if on_triangles else 1.13/1.05*spacing_mean) <= spacing_densifying

- clause: "7.2.2, 7.5.2"
  title: {zh: 挤密验算所用的桩间距, en: Spacing for densification}
  subject: footing
  scope: is_stone or is_compaction_pile
  provenance: text
  values:
    on_triangles: {title: {zh: 按等边三角形布桩, en: The grid is triangular}, type: flag, formula: not is_counted and treatment.pattern == "triangle"}
    spacing_mean:
      title: {zh: 等效桩间距, en: Spacing of the equivalent grid}
      unit: m
      printed: s
      reported: false
      formula: sqrt(A_layout/n_columns) if is_counted else sqrt(spacing_least*spacing_most)

- clause: "7.5.2"
  title: {zh: 挤密桩复合地基承载力的上限, en: Ceiling on the capacity with compaction piles}
  subject: footing
  scope: is_compaction_pile
  provenance: text
  values:
    fspk_cap:
      title: {zh: 复合地基承载力的上限, en: Ceiling on the composite capacity}
      unit: kPa
      plausible: [10, 3000]
      formula: min(2.0*fak, 250[kPa]) if treatment.method == "lime_soil_pile" else min(1.4*fak, 180[kPa])
  check: treatment.capacity_ceiling
  force: should
  parts:
    - {when: given(fspk) or plate_count >= 3, require: fspk <= fspk_cap}
    - when: not given(fspk) and plate_count < 3
      require: fspk_formula <= fspk_cap
      note: {zh: 估算值超过上限时，验算采用上限。, en: An estimate above the ceiling is held to it.}

- clause: "7.5.2"
  title: {zh: 桩孔填料的压实, en: Compaction of the backfill}
  subject: footing
  scope: is_compaction_pile or second_is_compaction
  provenance: text
  check: treatment.backfill
  force: shall
  declared: known(treatment.compaction) or known(treatment.least_compaction)
  parts: [{require: treatment.compaction >= 0.97}, {require: treatment.least_compaction >= 0.93}]
