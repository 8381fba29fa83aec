- clause: "?"  # the source does not give its number
  title: {zh: 桩基沉降（明德林应力公式法）, en: Pile settlement by Mindlin stresses}
  subject: cap
  replaces: [summation, gb50007_2011]
  provenance: secondary
  values:
    tip_share:
      title: {zh: 桩端分担的荷载比例, en: Share of the load at the tip}
      printed: α
      plausible: [0, 1]
      cases:
        - formula: min(qpa*Ap/Ra, 1)
          note: {zh: 未指定 tip_share，取端阻力占承载力的比例。, en: "No tip_share was given, so the tip's share of the capacity is used."}
    soil_poisson:
      title: {zh: 土的泊松比, en: Poisson's ratio of the soil}
      printed: μ
      reported: false
      plausible: [0.1, 0.5]
      cases:
        - formula: "0.4"
          provenance: unverified
          note: {zh: 未指定 soil_poisson，借用上海标准的 0.4。, en: "No soil_poisson was given, so Shanghai's 0.4 is borrowed."}
    zn:
      title: {zh: 压缩层厚度, en: Compressible depth}
      unit: m
      plausible: [0, 300]
      cases:
        - when: as_block
          undetermined: {zh: 只收录了该规范的明德林法。, en: Only this code's Mindlin method is known.}
          needs: options.pile_settlement
        - formula: stress_ratio_depth(True, tip_depth, 0.1)
    s_prime:
      title: {zh: 分层总和法的沉降量, en: Settlement before the empirical factor}
      unit: mm
      cases:
        - formula: summed_compression(loads_piles, tip_depth, zn)
          note: {zh: 沉降取最靠近群桩中心的桩下，该桩自身的应力取距轴线 d/4 处。, en: "Settlement is taken under the most central pile, with its own stress at d/4 from its axis."}
    Es_bar: {title: {zh: 压缩模量当量值, en: Equivalent modulus}, unit: MPa, formula: "summed_stress(loads_piles, tip_depth, zn)/s_prime"}
    psi_m: {title: {zh: 沉降计算经验系数, en: Empirical factor on settlement}, plausible: [0.05, 4], formula: zhejiang_mindlin.psi_m(Es_bar)}
    s: {title: {zh: 最终沉降量, en: Final settlement}, unit: mm, plausible: [0, 3000], formula: "psi_m*s_prime if s_prime > 0[mm] else 0[mm]"}
    s_allowable: {title: {zh: 容许沉降, en: Allowable settlement}, unit: mm, plausible: [5, 1000], formula: zhejiang_allowable.s(building.structure)}
  check: settlement.total
  force: shall
  parts:
    - require: s <= s_allowable
    - when: is_settled_alone and not given(s)
      undetermined: {zh: 未给出坐标，沉降未计相邻基础的影响。, en: "With no coordinates, the settlement leaves out the neighbours."}
      needs: x
