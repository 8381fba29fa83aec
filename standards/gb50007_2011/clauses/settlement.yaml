- clause: "5.3.7"
  title: {zh: 沉降计算深度, en: Depth of summation}
  subject: [footing, cap]
  provenance: secondary
  values:
    usual_depth_rule:
      title: {zh: 规范规定的计算深度取法, en: Depth rule that the code prescribes}
      choices: &rules [deformation_ratio, stress_ratio_20, stress_ratio_10, width]
      formula: '"deformation_ratio"'
    depth_rule: {title: {zh: 计算深度的取法, en: Depth rule}, choices: *rules, formula: options.depth_rule if known(options.depth_rule) else usual_depth_rule}
    zn:
      title: {zh: 沉降计算深度, en: Depth of summation}
      unit: m
      plausible: [0, 400]
      cases:
        - {when: depth_rule == "deformation_ratio", formula: "deformation_depth(slice_table.thickness(plane_b), 0.025)"}
        - {when: depth_rule == "stress_ratio_20", formula: stress_depth(0.2)}
        - {when: depth_rule == "stress_ratio_10", formula: stress_depth(0.1)}
        - when: not 1[m] <= plane_b <= 30[m] or known(x) and sum_over(members, 1 if known(x) else 0) > 1
          undetermined: {zh: 按宽度取计算深度（5.3.8）只适用于宽 1～30 m 且无相邻荷载的基础。, en: The depth by width (5.3.8) holds only for 1 to 30 m and with no neighbours.}
          needs: options.depth_rule
        - {when: ends_on_rock, formula: "min(plane_b*(2.5 - 0.4*ln(plane_b/1[m])), z_end)"}
        - formula: plane_b*(2.5 - 0.4*ln(plane_b/1[m]))

- clause: "5.3.5"
  title: {zh: 分层总和法, en: Layer summation}
  subject: [footing, cap]
  provenance: secondary
  values:
    p0: {title: {zh: 附加压力, en: Added pressure}, unit: kPa, plausible: [-2000, 10000], formula: N_lasting/A - pc}
    p_added:
      title: {zh: 引起沉降的附加压力, en: Pressure that causes settlement}
      unit: kPa
      reported: false
      cases:
        - {when: "p0 > 0[kPa]", formula: p0}
        - formula: 0[kPa]
          note: {zh: 补偿性基础：附加压力不大于零，未计回弹再压缩。, en: "The foundation is compensated: it adds no pressure. Rebound and recompression are not counted."}
    s_gap: {title: {zh: 相邻基础的沉降差, en: Difference from the adjacent member}, unit: mm, printed: Δs, formula: abs(s - settlement_of(pair.other))}
    s_prime:
      title: {zh: 分层总和法的变形量, en: Settlement before the empirical factor}
      unit: mm
      printed: s′
      plausible: [0, 10000]
      cases:
        - when: known(treatment)
          undetermined: {zh: 所用规范未涵盖处理后地基的沉降。, en: The standards in use do not cover the settlement of treated ground.}
        - formula: layer_summation(zn)
    Es_bar: {title: {zh: 压缩模量当量值, en: Equivalent modulus}, unit: MPa, printed: Ēs, plausible: [0.3, 1000], formula: stress_area(zn)/s_prime}

- clause: "5.3.5"
  title: {zh: 最终沉降量, en: Final settlement}
  subject: footing
  provenance: secondary
  values:
    psi_s:
      title: {zh: 沉降计算经验系数, en: Empirical settlement factor}
      plausible: [0.1, 3]
      cases:
        - when: Es_bar < 2.5[MPa]
          undetermined: {zh: Ēs 小于 2.5 MPa，超出表5.3.5，取端值偏不安全。, en: "Ēs is under 2.5 MPa, beyond table 5.3.5, whose end value would be unsafe."}
        - formula: settlement_factor.psi_s(Es_bar, p_added/fak)
    beta_gz:
      title: {zh: 刚性下卧层的变形增大系数, en: Factor for bedrock below}
      reported: false
      plausible: [1, 2]
      formula: rigid_layer.beta_gz(z_end/b) if ends_on_rock and zn >= z_end else 1
    s: {title: {zh: 最终沉降量, en: Final settlement}, unit: mm, plausible: [0, 10000], formula: "beta_gz*psi_s*s_prime if s_prime > 0[mm] else 0[mm]"}

- clause: R.0.3
  title: {zh: 桩基沉降的方法, en: Method for pile settlement}
  subject: cap
  provenance: text
  values:
    usual_pile_method:
      title: {zh: 规范规定的桩基沉降方法, en: Method that the code prescribes}
      choices: &methods [equivalent_action, block, block_spread, mindlin]
      formula: '"block_spread" if sa_d <= 6 and count > 1 else "mindlin"'
    pile_method: {title: {zh: 桩基沉降的方法, en: Method for pile settlement}, choices: *methods, formula: options.pile_settlement if known(options.pile_settlement) else usual_pile_method}
    sa_d: {title: {zh: 距径比, en: Spacing over diameter}, printed: sa/d, plausible: [1, 30], formula: least_spacing()/pile_d}
    psi_s:
      title: &factor {zh: 桩基沉降经验系数, en: Empirical settlement factor}
      plausible: [0.1, 3]
      cases: [{when: 'pile_method in ("block", "block_spread")', formula: block_factor.psi(Es_bar)}]
    s:
      title: {zh: 最终沉降量, en: Final settlement}
      unit: mm
      plausible: [0, 10000]
      cases:
        - when: pile_method not in ("block", "block_spread")
          undetermined:
            zh: 单桩、单排桩和疏桩须用明德林解计算沉降，所用规范未涵盖所需的方法。
            en: The standards in use do not cover the method needed, which for one pile, one row or sparse piles is Mindlin's.
        - formula: psi_s*s_prime if s_prime > 0[mm] else 0[mm]

- clause: R.0.3
  title: {zh: 实体深基础, en: The pile group as a deep block}
  subject: cap
  scope: pile_method in ("block", "block_spread")
  replaces: [basis, gb50007_2011]
  provenance: secondary
  values:
    block_spread:
      title: {zh: 两侧的扩散宽度之和, en: Spread on both sides together}
      unit: m
      reported: false
      cases:
        - when: pile_method == "block"
          formula: 0[m]
          note: {zh: 不扩散的实体深基础未扣除侧阻力，偏安全。, en: "No side friction is deducted from the block, which is the safe side."}
        - formula: 2*pile.length*tan(sum_over(layers, layer.phik*shaft_length, where=shaft_length > 0[m])/pile.length/4)
    has_outline: {title: {zh: 桩群外轮廓已知, en: The group's outline is known}, type: flag, formula: known(xc) and shape != "circle"}
    plane_lx:
      title: {zh: 实体深基础X向尺寸, en: Extent of the block along x}
      unit: m
      reported: false
      formula: (max_over(positions, position.x) - min_over(positions, position.x) + pile_d if has_outline else Lx) + block_spread
    plane_ly:
      title: {zh: 实体深基础Y向尺寸, en: Extent of the block along y}
      unit: m
      reported: false
      formula: (max_over(positions, position.y) - min_over(positions, position.y) + pile_d if has_outline else Ly) + block_spread
    p0:
      title: {zh: 桩端平面的附加压力, en: Added pressure at the tips}
      unit: kPa
      plausible: [-2000, 10000]
      formula: (N_lasting - pc*A)/(plane_lx*plane_ly*(pi/4 if plane_is_round else 1))
