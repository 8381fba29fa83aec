- clause: "7.5.4"
  title: {zh: 桩与承台下土的荷载分担, en: Load shared by the piles and the soil under the cap}
  subject: cap
  scope: settlement_controlled
  replaces: summation
  provenance: secondary
  values:
    as_block: {title: {zh: 桩基按实体深基础计算, en: The pile group is taken as a block}, type: flag, formula: "False"}
    loads_area: {title: {zh: 荷载按面荷载作用, en: The load acts over an area}, type: flag, formula: "True"}
    load_per_pile: {title: {zh: 单桩附加荷载, en: Added load on one pile}, unit: kN, printed: Q, formula: "min(P_added/count, Rk) + Gp"}
    P_area: {title: {zh: 承台下土分担的附加荷载, en: Added load on the soil under the cap}, unit: kN, formula: "max(P_added - count*Rk, 0[kN])"}

- clause: "7.4.2"
  title: {zh: 明德林应力公式的参数, en: Parameters of the Mindlin stresses}
  subject: cap
  replaces: summation
  provenance: text
  values:
    tip_share: {title: {zh: 桩端分担的荷载比例, en: Share of the load at the tip}, printed: α, reported: false, plausible: [0, 1], formula: rho_p}
    soil_poisson: {title: {zh: 土的泊松比, en: Poisson's ratio of the soil}, printed: μ, reported: false, plausible: [0.1, 0.5], formula: "0.4"}

- clause: "5.3.1"
  title: {zh: 面荷载引起的沉降, en: Settlement under a loaded area}
  subject: [footing, cap]
  scope: loads_area
  provenance: text
  values:
    p0: {title: {zh: 附加压力, en: Added pressure}, unit: kPa, formula: area_pressure}
    b_enclosing: {title: {zh: 基础外包宽度, en: Enclosing width}, unit: m, reported: false, formula: "lx if is_strip else min(Lx, Ly)"}
    h_weighted:
      title: {zh: 该层在基底以下一倍宽度内的厚度, en: Thickness within one width of the base}
      unit: m
      reported: false
      formula: max(min(layer.bottom, d + b_enclosing) - max(layer.top, d), 0[m])
    Es_bar:
      title: {zh: 基底以下一倍宽度内的平均压缩模量, en: Mean modulus within one width of the base}
      unit: MPa
      plausible: [0.5, 200]
      cases:
        - {when: d + b_enclosing > log_depth, undetermined: {zh: 钻孔未达基底以下一倍基础宽度。, en: The log ends within one width of the base.}, needs: layers}
        - formula: sum_over(layers, layer.Es*h_weighted, where=h_weighted > 0[m])/b_enclosing
    psi_s:
      title: &psi {zh: 沉降计算经验系数, en: Empirical factor on settlement}
      plausible: [0.05, 4]
      formula: shanghai_block.psi_s(area_depth) if as_block else shanghai_settlement.psi_s(Es_bar, p0)
    zn_area:
      title: &depth {zh: 压缩层厚度, en: Compressible depth}
      unit: m
      reported: false
      formula: stress_ratio_depth(False, d, 0.1)

- clause: "5.3.1"
  title: {zh: 最终沉降量, en: Final settlement}
  subject: footing
  provenance: text
  values:
    zn: {title: *depth, unit: m, plausible: [0, 300], formula: zn_area}
    s_prime: {title: &sum {zh: 分层总和法的沉降量, en: Settlement before the empirical factor}, unit: mm, formula: "summed_compression(False, d, zn)"}
    s:
      title: &final {zh: 最终沉降量, en: Final settlement}
      unit: mm
      plausible: [0, 3000]
      cases:
        - {when: known(treatment), undetermined: {zh: 未涵盖处理后地基的沉降。, en: The settlement of treated ground is not covered.}, needs: given.s}
        - formula: psi_s*s_prime

- clause: "7.4.4"
  title: {zh: 实体深基础的沉降, en: Settlement of the group as a block}
  subject: cap
  provenance: text
  values:
    s_block:
      title: *final
      unit: mm
      reported: false
      cases:
        - when: options.pile_settlement == "block"
          formula: psi_s*s_prime
          note: {zh: 实体深基础法只用于方案或初步设计阶段的密桩基础。, en: The block method is for closely spaced piles at a preliminary stage only.}
        - undetermined: {zh: 本标准只有 mindlin 和 block 两种桩基沉降算法。, en: "This standard settles piles by `mindlin` or `block` only."}
          needs: options.pile_settlement

- clause: "7.4.2"
  title: {zh: 桩基的最终沉降量, en: Final settlement of the piles}
  subject: cap
  provenance: text
  values:
    psi_m: {title: *psi, plausible: [0.05, 4], formula: 1.0 if settlement_controlled else shanghai_mindlin.psi_m(tip_depth)}
    zn: {title: *depth, unit: m, plausible: [0, 300], formula: "stress_ratio_depth(loads_piles, tip_depth, 0.2 if as_block else 0.1)"}
    s_prime:
      title: *sum
      unit: mm
      cases:
        - {when: as_block, formula: "summed_compression(False, tip_depth, zn)"}
        - formula: summed_compression(True, tip_depth, zn)
          note: {zh: 沉降取最靠近群桩中心的桩下，该桩自身的应力取距轴线 d/4 处。, en: "Settlement is taken under the most central pile, with its own stress at d/4 from its axis."}
    s:
      title: *final
      unit: mm
      plausible: [0, 3000]
      cases:
        - {when: as_block, formula: s_block}
        - {when: "settlement_controlled and P_area > 0[kN]", formula: "psi_m*s_prime + psi_s*summed_compression(False, d, zn_area)"}
        - formula: psi_m*s_prime

- clause: "5.3.6"
  title: {zh: 基础中心的沉降, en: Settlement at the centre}
  subject: [footing, cap]
  provenance: text
  values:
    limit_is_tabled:
      title: {zh: 容许沉降已收录, en: The allowable settlement is known}
      type: flag
      formula: building.structure in ("masonry", "bent") or building.structure == "frame" and building.height < 24[m]
    s_allowable:
      title: {zh: 容许沉降, en: Allowable settlement}
      unit: mm
      plausible: [5, 1000]
      cases:
        - when: limit_is_tabled
          formula: shanghai_allowable.low(building.structure, shape)
          note: {zh: 容许沉降（s_allowable）未指定，取范围的下限。, en: "No s_allowable was chosen, so the low end of the range is used."}
        - undetermined: {zh: 表 5.3.6 中此类结构的容许沉降未收录。, en: Table 5.3.6's limit for this kind of structure is not known.}
          needs: given.s_allowable
  check: settlement.total
  force: shall
  parts:
    - require: s <= s_allowable
    - {when: given(s_allowable) and limit_is_tabled, require: "s <= shanghai_allowable.high(building.structure, shape)"}
    - when: is_settled_alone and not given(s)
      undetermined: {zh: 未给出坐标，沉降未计相邻基础的影响。, en: "With no coordinates, the settlement leaves out the neighbours."}
      needs: x
