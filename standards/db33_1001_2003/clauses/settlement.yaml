- clause: "?"  # the source does not give its number
  title: {zh: 桩基沉降（明德林应力公式法）, en: Pile settlement by Mindlin stresses}
  subject: cap
  scope: pile_method == "mindlin"
  replaces: gb50007_2011
  provenance: secondary
  values:
    usual_depth_rule: {title: {zh: 规范规定的计算深度取法, en: Depth rule that the code prescribes}, choices: [stress_ratio_10], formula: '"stress_ratio_10"'}
    psi_m: {title: &psi {zh: 沉降计算经验系数, en: Empirical factor on settlement}, plausible: [0.05, 4], formula: zhejiang_mindlin.psi_m(Es_bar)}
    psi_s: {title: *psi, printed: ψm, reported: false, plausible: [0.05, 4], formula: psi_m}
    station_gain:
      title: &gain {zh: 计算点与中心的经验系数之比, en: Empirical factor at the station over that at the centre}
      reported: false
      formula: zhejiang_mindlin.psi_m(Es_station)/psi_m if factor_varies and not given(psi_m) else 1
    s:
      title: {zh: 最终沉降量, en: Final settlement}
      unit: mm
      plausible: [0, 10000]
      cases:
        - formula: psi_s*s_prime if s_prime > 0[mm] else 0[mm]
          note: {zh: 浙江省规范只收录了明德林法的计算深度，其余条文未验算。, en: "Of the Zhejiang code only this method's depth is held. The rest is not checked."}

- clause: "?"
  title: &depth {zh: 压缩层厚度, en: Compressible depth}
  subject: cap
  scope: pile_method == "mindlin" and depth_rule == "stress_ratio_10"
  replaces: gb50007_2011
  provenance: secondary
  values:
    zn: {title: *depth, unit: m, plausible: [0, 400], formula: stress_depth(0.1)}

# Whether this is a shall or a should is not known.
- clause: "?"
  title: {zh: 所选计算深度不浅于规范的规定, en: The chosen depth of summation against the code's}
  subject: cap
  scope: pile_method == "mindlin" and depth_rule != "stress_ratio_10"
  replaces: gb50007_2011
  provenance: secondary
  check: settlement.depth
  force: should
  when: depth_matters
  require: zn >= stress_depth(0.1)

# Whether the province has tables of its own for these is not known. GB 50007's serve until a ruleset supplies them.
- clause: "?"
  title: {zh: 省规范的表, en: The provincial tables}
  subject: [footing, cap]
  provenance: secondary
  values:
    s_provincial: {title: {zh: 省规范的容许沉降, en: Provincial allowable settlement}, unit: mm, reported: false, formula: zhejiang_allowable.s(building.structure)}
    psi_provincial:
      title: {zh: 省规范的沉降计算经验系数, en: Provincial factor on settlement}
      reported: false
      cases:
        - {when: not known(pile) and not known(treatment), formula: "zhejiang_shallow.psi_s(Es_bar, p_added/fak)"}
        - {when: 'known(pile) and pile_method in ("block", "block_spread")', formula: zhejiang_block.psi_s(Es_bar)}

- clause: "?"
  title: {zh: 沉降计算经验系数, en: Empirical factor on settlement}
  subject: [footing, cap]
  scope: known(psi_provincial)
  replaces: [gb50007_2011, jgj79_2012, db33_1001_2003]
  provenance: secondary
  values:
    psi_s: {title: *psi, plausible: [0.05, 4], formula: psi_provincial}
    station_gain:
      title: *gain
      reported: false
      cases:
        - {when: not factor_varies, formula: "1"}
        - {when: known(pile), formula: zhejiang_block.psi_s(Es_station)/psi_s}
        - formula: zhejiang_shallow.psi_s(Es_station, p_added/fak)/psi_s

- clause: "?"
  title: {zh: 沉降量, en: Settlement}
  subject: [footing, cap]
  scope: known(s_provincial)
  replaces: gb50007_2011
  provenance: secondary
  values:
    s_allowable: {title: {zh: 沉降允许值, en: Allowable settlement}, unit: mm, plausible: [1, 1000], formula: s_provincial}
    limits_settlement: {title: {zh: 须验算沉降量, en: Settlement is limited}, type: flag, formula: "True"}
