- clause: "5.9.1"
  title: {zh: 承台受弯承载力, en: Bending of the cap}
  subject: cap
  provenance: text
  under: basic
  values:
    cap_fy: {title: {zh: 承台钢筋强度设计值, en: Design strength of the cap's bars}, unit: MPa, printed: fy, reported: false, formula: steel_table.fy(cap_steel)}
    cap_lever:
      title: {zh: 内力臂的上限, en: Greatest lever arm}
      unit: m
      printed: z
      reported: false
      provenance: unverified
      cases:
        # A two-pile cap is a deep beam (GB 50010 G.0.2), with its compression zone at least 0.2·h0 deep.
        - {when: count == 2 and two_pile_span < h, formula: 0.6*two_pile_span}
        - {when: count == 2, formula: "min(0.8 + 0.04*two_pile_span/h, 1)*0.9*h0"}
        - formula: 0.9*h0
    two_pile_span: {title: {zh: 两桩承台的计算跨度, en: Span of a two-pile cap}, unit: m, printed: l0, reported: false, formula: "1.15*(max(group_p, group_q) - pile_d)"}
    # Steel beyond a compression zone of 0.2·h0 would shorten the lever arm, so it is not counted.
    cap_block: {title: {zh: 单位宽度受压区的合力上限, en: Greatest compression per metre of width}, unit: kN/m, reported: false, formula: 0.2*h0*concrete_table.fc(concrete)}
    cap_is_reinforced: {title: {zh: 已给出承台配筋, en: The cap's steel is entered}, type: flag, formula: known(cap_steel) or known(cap_As_x) or known(cap_As_y) or known(cap_As_band)}
  check: cap.bending
  force: shall
  declared: cap_is_reinforced
  when: count > 1
  parts:
    - {when: "not is_triangular and M_face_x > 0[kN*m]", require: "M_face_x <= min(cap_fy*cap_As_x, cap_block*ly)*cap_lever"}
    - {when: "not is_triangular and M_face_y > 0[kN*m]", require: "M_face_y <= min(cap_fy*cap_As_y, cap_block*lx)*cap_lever"}
    - {when: is_triangular, require: "M_band <= min(cap_fy*cap_As_band, cap_block*2*triangle_edge)*cap_lever"}
    - when: min_over(positions, Ni) < 0[kN]
      undetermined: {zh: 有桩受拉，承台顶面配筋须另行验算。, en: A pile pulls on the cap. Check its top steel by other means.}

- clause: "4.2.3"
  title: {zh: 承台的最小配筋率, en: Least steel in the cap}
  subject: cap
  provenance: text
  check: cap.least_steel
  force: shall
  declared: cap_is_reinforced
  when: count > 1
  unit: mm2
  parts:
    - {when: "not is_triangular and max_over(positions, abs(position.x)) > hc/2", require: cap_As_x >= 0.0015*ly*h}
    - {when: "not is_triangular and max_over(positions, abs(position.y)) > bc/2", require: cap_As_y >= 0.0015*lx*h}
    - {when: is_triangular, require: cap_As_band >= 0.0015*2*triangle_edge*h}

- clause: "5.9.15"
  title: {zh: 桩顶处承台的局部受压, en: Local bearing of the cap over a pile}
  subject: cap
  provenance: text
  under: basic
  values:
    head_bearing:
      title: {zh: 桩顶处的局部受压承载力, en: Local bearing resistance over a pile}
      unit: kN
      plausible: [1, 1e6]
      reported: false
      cases:
        - formula: min(3, 2*edge_distance/pile_d)*0.85*concrete_table.fc(concrete)*Aps
          needs: given.head_bearing
          assumed: &plain {zh: 局部受压按 GB 50010 D.5.1 的素混凝土验算，未计间接钢筋。, en: "Local bearing is tried as plain concrete (GB 50010 D.5.1), with no confining steel."}
  check: cap.pile_bearing
  force: mandatory
  when: concrete_table.fc(concrete) < concrete_table.fc(pile.concrete)
  require: building.gamma_0*max_over(positions, Ni) <= head_bearing

- clause: "5.9.15"
  title: {zh: 柱下承台的局部受压, en: Local bearing of the cap under the column}
  subject: cap
  provenance: text
  under: basic
  values:
    column_b: {title: {zh: 柱短边或直径, en: Short side or diameter of the column}, unit: m, reported: false, formula: "column_diameter if known(column_diameter) else min(hc, bc)"}
    column_spread:
      title: {zh: 局部受压强度提高系数, en: Gain in strength under the column}
      printed: βl
      reported: false
      formula: >-
        min(3, min(Lx, Ly)/column_b) if known(column_diameter) else sqrt(min(hc + 2*column_b, lx)*min(bc + 2*column_b, ly)/(hc*bc))
    column_bearing:
      title: {zh: 柱下的局部受压承载力, en: Local bearing resistance under the column}
      unit: kN
      plausible: [1, 1e7]
      reported: false
      cases:
        - when: is_triangular
          undetermined: {zh: 三桩承台的局部受压计算底面积须另行确定。, en: The spreading area in a three-pile cap is not covered.}
        - formula: >-
            (0.75 if any_over(basic, load.Mx != 0[kN*m] or load.My != 0[kN*m]) else 1)*column_spread*0.85*concrete_table.fc(concrete)
            *(pi*column_diameter**2/4 if known(column_diameter) else hc*bc)
          needs: given.column_bearing
          assumed: *plain
  check: cap.column_bearing
  force: mandatory
  declared: known(column_concrete)
  when: concrete_table.fc(concrete) < concrete_table.fc(column_concrete)
  require: building.gamma_0*load.F <= column_bearing

- clause: "4.1.2"
  title: {zh: 桩身混凝土强度等级（以 fc 表示）, en: "Concrete grade of the pile, as fc"}
  subject: cap
  scope: pile.method != "steel_pipe"
  provenance: text
  check: pile.concrete
  force: shall
  unit: MPa
  parts:
    - {when: is_cast, require: concrete_table.fc(pile.concrete) >= concrete_table.fc("C25")}
    - {clause: "4.1.5", when: not is_cast, require: concrete_table.fc(pile.concrete) >= concrete_table.fc("C30"), force: should}
    - {clause: "4.1.5", when: not is_cast and not is_hollow and known(pile.prestress_area), require: concrete_table.fc(pile.concrete) >= concrete_table.fc("C40")}

- clause: "4.1.3"
  title: {zh: 扩底直径, en: Diameter of the bell}
  subject: cap
  scope: is_belled and pile.method in ("slurry_bored", "dry_bored", "hand_dug")
  provenance: text
  check: pile.bell
  force: shall
  require: tip_d <= (3 if pile.method == "hand_dug" else 2.5)*pile_d

- clause: "4.1.4"
  title: {zh: 预制桩的边长, en: Side of a precast pile}
  subject: cap
  scope: pile.method == "precast" and known(pile.side)
  provenance: text
  check: pile.side
  force: shall
  require: pile.side >= 200[mm]

- clause: "4.1.1"
  title: {zh: 桩身配筋与保护层, en: Steel and cover in the pile}
  subject: cap
  scope: not is_hollow
  provenance: text
  check: pile.detailing
  force: shall
  declared: known(pile.steel_area) or known(pile.bar_diameter) or known(pile.bar_count) or known(pile.cover) or known(pile.cage_length)
  parts:
    # The code gives 0.65 % at 300 mm down to 0.2 % at 2000 mm, and no rule between.
    - {when: is_cast, require: "pile.steel_area >= (0.0065 if pile_d <= 300[mm] else 0.002)*Aps", unit: mm2, force: should}
    - {when: is_cast, require: "pile.bar_count >= (8 if is_sheared else 6)"}
    - {when: is_cast, require: "pile.bar_diameter >= (12[mm] if is_sheared else 10[mm])", unit: mm}
    - {when: is_cast, require: pile.cage_length >= (1 if is_pulled or not is_friction_type else 2/3)*pile.length}
    - {clause: "4.1.2", when: is_cast, require: 'pile.cover >= (50[mm] if pile.method == "slurry_bored" else 35[mm])', unit: mm}
    - {clause: "4.1.5", when: not is_cast, require: "pile.cover >= 30[mm]", unit: mm, force: should}
    - {clause: "4.1.6", when: not is_cast and not known(pile.prestress_area), require: "pile.bar_diameter >= 14[mm]", unit: mm, force: should}
    - clause: "4.1.6"
      when: not is_cast and not known(pile.prestress_area)
      require: pile.steel_area >= 0.006*Aps
      unit: mm2
      force: should
      note: {zh: 按静压桩的 0.6% 验算；锤击桩为 0.8%。, en: This is the 0.6 % of a jacked pile. A hammered one needs 0.8 %.}
  values:
    is_sheared: {title: {zh: 受水平荷载, en: Carries horizontal load}, type: flag, formula: "any_over(standard, H_each > 0[kN]) or any_over(seismic, known(load.F) and H_each > 0[kN])"}

- clause: "4.2.4"
  title: {zh: 桩嵌入承台的长度, en: Length of pile within the cap}
  subject: cap
  provenance: text
  check: pile.head_embedment
  force: should
  declared: known(pile.head_embedment)
  unit: mm
  require: pile.head_embedment >= (100[mm] if pile_d >= 800[mm] else 50[mm])

- clause: "4.2.6"
  title: {zh: 承台间的连系梁, en: Tie beams}
  subject: cap
  provenance: text
  check: cap.ties
  force: shall
  declared: known(tie_directions) or known(tie_width) or known(tie_depth)
  parts:
    - when: count == 1 and pile_d <= 2*(column_diameter if known(column_diameter) else max(column_lx, column_ly))
      require: tie_directions == "both"
      note: {zh: 一柱一桩应在两个方向设连系梁。, en: One pile under a column needs ties both ways.}
    - when: count == 2
      require: tie_directions == "both" or tie_directions == ("y" if S_gap > 0[m2] else "x")
      note: {zh: 两桩承台应在短向设连系梁。, en: A two-pile cap needs a tie across its line.}
    - when: any_over(seismic, known(load.F))
      require: tie_directions == "both"
      force: should
      note: {zh: 抗震设防时宜在两个方向设连系梁。, en: In seismic design ties should run both ways.}
    - {when: tie_directions != "none", require: "tie_width >= 250[mm]", force: should}
    - {when: tie_directions != "none", require: "tie_depth >= 400[mm]", force: should}
