- clause: "?"  # the source does not give its number
  title: {zh: 桩基沉降（实体深基础）, en: Pile settlement as a block}
  subject: cap
  replaces: summation
  provenance: secondary
  values:
    as_block: {title: {zh: 桩基按实体深基础计算, en: The pile group is taken as a block}, type: flag, formula: "True"}
    zn: {title: {zh: 压缩层厚度, en: Compressible depth}, unit: m, plausible: [0, 300], formula: "stress_ratio_depth(False, tip_depth, 0.2)"}
    s_prime: {title: {zh: 分层总和法的沉降量, en: Settlement before the empirical factor}, unit: mm, formula: "summed_compression(False, tip_depth, zn)"}
    psi_s: {title: {zh: 沉降计算经验系数, en: Empirical factor on settlement}, plausible: [0.05, 4]}
    s: {title: {zh: 最终沉降量, en: Final settlement}, unit: mm, plausible: [0, 3000], formula: psi_s*s_prime}
    s_allowable: {title: {zh: 容许沉降, en: Allowable settlement}, unit: mm, plausible: [5, 1000]}
  check: settlement.total
  force: shall
  parts:
    - require: s <= s_allowable
    - when: is_settled_alone and not given(s)
      undetermined: {zh: 未给出坐标，沉降未计相邻基础的影响。, en: "With no coordinates, the settlement leaves out the neighbours."}
      needs: x
