- clause: "3.1.4"
  title: {zh: 是否须计算沉降, en: Whether settlement must be checked}
  subject: cap
  provenance: text
  values:
    needs_settlement:
      title: {zh: 须验算变形, en: Settlement must be checked}
      type: flag
      # GB 55003 5.1.1 asks it of friction piles whatever the grade.
      formula: z_end > 0[m] and (not known(building.grade) or building.grade != "C" or is_friction_type or any_over(layers, weak_below_tip))

- clause: "5.5.9"
  title: {zh: 桩群的布置, en: Layout of the group}
  subject: cap
  provenance: text
  values:
    rows_x: {title: &rows {zh: 边排的桩数, en: Piles in an edge row}, reported: false, formula: "sum_over(positions, 1, where=position.y == max_over(positions, position.y))"}
    rows_y: {title: *rows, reported: false, formula: "sum_over(positions, 1, where=position.x == max_over(positions, position.x))"}
    is_grid: {title: {zh: 矩形布桩, en: The piles form a rectangular grid}, type: flag, formula: known(xc) and rows_x*rows_y == count}
    side_ratio: {title: {zh: 承台的长宽比, en: Length of the cap over its width}, printed: Lc/Bc, reported: false, formula: "max(Lx, Ly)/min(Lx, Ly)"}
    nb:
      title: {zh: 短边布桩数, en: Piles along the short side}
      plausible: [1, 200]
      formula: 1 if known(xc) and not (spans_p and spans_q) else min(rows_x, rows_y) if is_grid else sqrt(count/side_ratio)
    sa_d:
      title: {zh: 距径比, en: Spacing over diameter}
      printed: sa/d
      plausible: [1, 30]
      cases:
        - when: is_grid and nb > 1
          formula: >-
            sqrt((max_over(positions, position.x) - min_over(positions, position.x))/(rows_x - 1)
            *(max_over(positions, position.y) - min_over(positions, position.y))/(rows_y - 1))/pile_d
        - {when: count > 1, formula: "(0.886 if known(pile.side) else 1)*sqrt(A/count)/pile_d"}
    usual_pile_method:
      title: {zh: 规范规定的桩基沉降方法, en: Method that the code prescribes}
      choices: [equivalent_action, mindlin]
      formula: '"equivalent_action" if nb > 1 and sa_d <= 6 else "mindlin"'

- clause: "5.5.11"
  title: {zh: 饱和土中预制桩的挤土效应, en: Displacement by precast piles in saturated soil}
  subject: cap
  scope: pile_method == "equivalent_action"
  provenance: text
  values:
    is_driven_wet:
      title: {zh: 饱和土中未复打、复压或引孔的预制桩, en: "Precast in saturated soil, and not re-driven or pre-bored"}
      type: flag
      formula: pile.method in ("precast", "pipe") and borehole.water_depth < tip_depth
    psi_driving:
      title: {zh: 挤土效应系数, en: Factor for displacement}
      plausible: [0.5, 3]
      range: {low: 1.3 if is_driven_wet else 1, high: 1.8 if is_driven_wet else 1, safe: high, check: pile.displacement_factor}

- clause: "5.5.6"
  title: {zh: 等效作用分层总和法, en: Equivalent-action summation}
  subject: cap
  scope: pile_method == "equivalent_action"
  provenance: text
  values:
    usual_depth_rule: {title: {zh: 规范规定的计算深度取法, en: Depth rule that the code prescribes}, choices: [stress_ratio_20], formula: '"stress_ratio_20"'}
    psi_e:
      title: {zh: 桩基等效沉降系数, en: Equivalent settlement coefficient}
      plausible: [0.01, 1.5]
      cases:
        - when: nb <= 1
          undetermined: {zh: 单桩和单排桩不适用等效作用分层总和法。, en: The equivalent-action method does not hold for one pile or one row.}
        - formula: appendix_e(sa_d, pile.length/pile_d, side_ratio, nb)
    psi_s: {title: {zh: 桩基沉降经验系数, en: Empirical settlement factor}, printed: ψ, plausible: [0.1, 3], formula: psi_driving*pile_settlement_factor.psi(Es_bar)}
    s: {title: {zh: 最终沉降量, en: Final settlement}, unit: mm, plausible: [0, 10000], formula: "psi_s*psi_e*s_prime if s_prime > 0[mm] else 0[mm]"}

- clause: "5.5.4"
  title: {zh: 沉降量, en: Settlement}
  subject: cap
  provenance: text
  values:
    s_allowable:
      title: {zh: 沉降允许值, en: Allowable settlement}
      unit: mm
      plausible: [1, 1000]
      cases:
        - {when: building.structure == "bent", formula: "120[mm]"}
        - {when: building.structure == "tower", formula: piled_tower_settlement.most(building.height)}
        - {when: has_settlement_limit, formula: "200[mm]"}
    gap_allowed: {title: {zh: 沉降差与柱距之比的允许值, en: Allowable difference over the distance}, plausible: [0.0001, 0.02], formula: "0.002"}
  check: settlement.total
  force: mandatory
  when: given(s_allowable) or needs_settlement and has_settlement_limit
  parts:
    - require: s <= s_allowable
    - when: is_settled_alone and not given(s)
      undetermined: {zh: 没有坐标，未计相邻基础的影响。, en: "With no coordinates, the neighbours' loads are left out."}
      needs: x

- clause: "5.5.4"
  title: {zh: 相邻柱基的沉降差, en: Difference between adjacent columns}
  subject: cap
  provenance: text
  check: settlement.differential
  force: mandatory
  when: needs_settlement and building.structure in ("frame", "bent", "frame_wall", "frame_core")
  unit: mm
  parts:
    - require: s_gap <= gap_allowed*pair.distance
    - when: shape in ("raft", "strip")
      undetermined: {zh: 只算得基础中心的沉降，须另行验算。, en: Only the settlement at each member's centre is found. Check this by other means.}
