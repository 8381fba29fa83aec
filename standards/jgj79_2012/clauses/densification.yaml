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
    - {when: given(fspk) or has_enough_tests, require: fspk <= fspk_cap}
    - when: not given(fspk) and not has_enough_tests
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
