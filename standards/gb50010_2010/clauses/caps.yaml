# What the pile codes share. A value that uses `tier` is found at the column face and at each step.
- clause: geometry
  title: {zh: 承台的冲切锥体, en: Punching cone in a cap}
  subject: cap
  provenance: text
  values:
    cone_x: {title: {zh: 柱或上阶的X向边长, en: Column or upper step along x}, unit: m, printed: hc, reported: false, formula: hc if at_column else step_x}
    cone_y: {title: {zh: 柱或上阶的Y向边长, en: Column or upper step along y}, unit: m, printed: bc, reported: false, formula: bc if at_column else step_y}
    within_cone: {title: {zh: 桩在冲切锥体内, en: The pile is inside the cone}, type: flag, formula: abs(position.x) <= cone_x/2 and abs(position.y) <= cone_y/2}
    a_x: {title: &clear {zh: 柱边或变阶处至桩边的距离, en: From the face to the pile's edge}, unit: m, formula: "clip(abs(position.x) - bp/2 - cone_x/2, 0[m], tier_h0)"}
    a_y: {title: *clear, unit: m, formula: "clip(abs(position.y) - bp/2 - cone_y/2, 0[m], tier_h0)"}
    # A pile off to one side is already outside the cone, so one that faces the column sets the span where there is one.
    faces_x: {title: &faces {zh: 桩正对柱或上阶的侧面, en: The pile is opposite a side of the column or step}, type: flag, formula: abs(position.y) - bp/2 < cone_y/2}
    faces_y: {title: *faces, type: flag, formula: abs(position.x) - bp/2 < cone_x/2}
    free_x: {title: &free {zh: 该侧无桩时的冲跨, en: Punching span on a side with no pile}, unit: m, reported: false, formula: "min(tier_h0, (lx - cone_x)/2)"}
    free_y: {title: *free, unit: m, reported: false, formula: "min(tier_h0, (ly - cone_y)/2)"}
    a0x_plus:
      title: &span {zh: 该侧的冲跨, en: Punching span on this side}
      unit: m
      reported: false
      formula: >-
        min_over(positions, a_x, where=position.x > cone_x/2 and faces_x,
        default=min_over(positions, a_x, where=position.x > cone_x/2, default=free_x))
    a0x_minus:
      title: *span
      unit: m
      reported: false
      formula: >-
        min_over(positions, a_x, where=-position.x > cone_x/2 and faces_x,
        default=min_over(positions, a_x, where=-position.x > cone_x/2, default=free_x))
    a0y_plus:
      title: *span
      unit: m
      reported: false
      formula: >-
        min_over(positions, a_y, where=position.y > cone_y/2 and faces_y,
        default=min_over(positions, a_y, where=position.y > cone_y/2, default=free_y))
    a0y_minus:
      title: *span
      unit: m
      reported: false
      formula: >-
        min_over(positions, a_y, where=-position.y > cone_y/2 and faces_y,
        default=min_over(positions, a_y, where=-position.y > cone_y/2, default=free_y))
    a0x: {title: &mean {zh: 两侧冲跨的平均值, en: Mean punching span of the two sides}, unit: m, reported: false, formula: (a0x_plus + a0x_minus)/2}
    a0y: {title: *mean, unit: m, reported: false, formula: (a0y_plus + a0y_minus)/2}
    F_cone:
      title: {zh: 冲切力设计值, en: Design punching force}
      unit: kN
      printed: Fl
      reported: false
      formula: building.gamma_0*abs(load.F - sum_over(positions, Ni, where=within_cone))
    face_x_near:
      title: &nearest {zh: 桩内侧最近的柱或台阶的边长, en: Size of the nearest column or step inside the pile}
      unit: m
      reported: false
      formula: max_over(tiers, cone_x, where=at_column or abs(position.x) - bp/2 >= cone_x/2)
    face_y_near: {title: *nearest, unit: m, reported: false, formula: "max_over(tiers, cone_y, where=at_column or abs(position.y) - bp/2 >= cone_y/2)"}
    a1x: {title: &corner {zh: 角桩冲跨, en: Punching span of a corner pile}, unit: m, reported: false, formula: "clip(abs(position.x) - bp/2 - face_x_near/2, 0[m], rim_h0)"}
    a1y: {title: *corner, unit: m, reported: false, formula: "clip(abs(position.y) - bp/2 - face_y_near/2, 0[m], rim_h0)"}
    a_corner: {title: *corner, unit: m, printed: a1, reported: false, formula: "min(corner_gap, rim_h0)"}
    beta_hp_whole: {title: {zh: 按承台全高的截面高度影响系数, en: Depth factor for the cap's whole thickness}, printed: βhp, reported: false, formula: "min_over(tiers, beta_hp)"}

- clause: geometry
  title: {zh: 承台的计算截面, en: Sections through a cap}
  subject: cap
  provenance: text
  values:
    face: {title: {zh: 承台中心至柱边或变阶处的距离, en: From the centre to the face}, unit: m, reported: false, formula: cone_x/2 if section.nx != 0 else cone_y/2}
    shear_span: {title: {zh: 柱边或变阶处至桩边的距离, en: From the face to the row's edge}, unit: m, printed: a, reported: false, formula: section.offset - bp/2 - face}
    # The narrowest cut between the column face and the piles.
    triangle_width:
      title: {zh: 三角形轮廓在计算截面处的宽度, en: Width of the triangle at the section}
      unit: m
      reported: false
      cases:
        - when: (section.nx != 0 if apex_along_y else section.ny != 0)
          formula: to_tip + to_base + triangle_edge - max(section.offset - bp/2, face)/tan(half_apex)
        - when: any_over(positions, is_apex and section.nx*position.x + section.ny*position.y > 0[m])
          formula: 2*(to_tip - max(section.offset - bp/2, face))*tan(half_apex)
        - formula: 2*(to_tip + face)*tan(half_apex)
    b0:
      title: {zh: 计算截面的宽度, en: Width of the section}
      unit: m
      plausible: [0.1, 400]
      reported: false
      cases:
        - when: is_triangular and body != "flat"
          undetermined: {zh: 阶形或锥形三桩承台的计算宽度须另行确定。, en: The width of a stepped or sloped three-pile cap must be worked out by other means.}
        - {when: is_triangular, formula: "min(ly if section.nx != 0 else lx, triangle_width)"}
        - when: shape == "circle"
          formula: 2*sqrt((diameter/2)**2 - max(section.offset - bp/2, face)**2)*(tier_width_x if section.nx != 0 else tier_width_y)/diameter
        - formula: tier_width_x if section.nx != 0 else tier_width_y
    V_section:
      title: {zh: 斜截面剪力设计值, en: Design shear on the section}
      unit: kN
      printed: V
      reported: false
      formula: >-
        building.gamma_0*abs(sum_over(positions, Ni, where=section.nx*position.x + section.ny*position.y >= section.offset - 0.01[mm]))
    M_plus_x: {title: &side {zh: 该侧各桩对截面的力矩, en: Moment of the piles on this side about the face}, unit: kN*m, formula: "sum_over(positions, Ni*(position.x - cone_x/2), where=position.x > cone_x/2)"}
    M_minus_x: {title: *side, unit: kN*m, formula: "sum_over(positions, Ni*(-position.x - cone_x/2), where=-position.x > cone_x/2)"}
    M_plus_y: {title: *side, unit: kN*m, formula: "sum_over(positions, Ni*(position.y - cone_y/2), where=position.y > cone_y/2)"}
    M_minus_y: {title: *side, unit: kN*m, formula: "sum_over(positions, Ni*(-position.y - cone_y/2), where=-position.y > cone_y/2)"}
    M_sag_x: {title: &sag {zh: 使底面受拉的弯矩设计值, en: Design moment that stretches the bottom}, unit: kN*m, formula: "building.gamma_0*max(M_plus_x, M_minus_x)"}
    M_sag_y: {title: *sag, unit: kN*m, formula: "building.gamma_0*max(M_plus_y, M_minus_y)"}
    M_hog_x: {title: &hog {zh: 使顶面受拉的弯矩设计值, en: Design moment that stretches the top}, unit: kN*m, formula: "-building.gamma_0*min(M_plus_x, M_minus_x)"}
    M_hog_y: {title: *hog, unit: kN*m, formula: "-building.gamma_0*min(M_plus_y, M_minus_y)"}
    bends_x: {title: &bends {zh: 该方向柱边以外有桩, en: Piles stand beyond the column in this direction}, type: flag, formula: "any_over(positions, abs(position.x) > hc/2)"}
    bends_y: {title: *bends, type: flag, formula: "any_over(positions, abs(position.y) > bc/2)"}
    has_mat_x: {title: &mat {zh: 该方向须配受力底筋, en: Bottom steel must work in this direction}, type: flag, formula: not is_triangular and (shape == "raft" or bends_x)}
    has_mat_y: {title: *mat, type: flag, formula: not is_triangular and (shape == "raft" or bends_y)}
    bar_run_x:
      title: &run {zh: 自边桩内侧算起的底筋水平长度, en: Straight length of bar beyond the inner face of the edge piles}
      unit: m
      reported: false
      formula: min_over(positions, c1) - end_cover
    bar_run_y: {title: *run, unit: m, reported: false, formula: "min_over(positions, c2) - end_cover"}
    end_cover:
      title: {zh: 底筋端部的保护层厚度, en: Cover to the ends of the bars}
      unit: mm
      plausible: [10, 300]
      reported: false
      cases: [{formula: "40[mm]", note: {zh: 未指定 end_cover，底筋伸至距承台侧面 40 mm 处。, en: The bars stop 40 mm from the side of the cap unless `end_cover` is given.}}]

- clause: "6.2.10, G.0.2"
  title: {zh: 承台的受弯承载力, en: Bending resistance of a cap}
  subject: cap
  provenance: text
  values:
    cap_is_reinforced: {title: {zh: 已给出承台配筋, en: The cap's steel is entered}, type: flag, formula: has_steel or known(As_band)}
    # Formula 6.2.7-1, with the figures for concrete up to C50.
    zone_limit: {title: {zh: 界限受压区高度, en: Deepest compression zone}, unit: m, printed: ξb·h0, reported: false, formula: "0.8/(1 + fy/(0.0033*200[GPa]))*tier_h0"}
    crest_x:
      title: &crest {zh: 受压区宽度, en: Width of the compression zone}
      unit: m
      reported: false
      formula: Lx if body == "flat" else top_lx if at_column else mid_lx if has_mid_step and tier.level == 1 else Lx
    crest_y: {title: *crest, unit: m, reported: false, formula: Ly if body == "flat" else top_ly if at_column else mid_ly if has_mid_step and tier.level == 1 else Ly}
    zone_x: {title: &zone {zh: 受压区高度, en: Depth of the compression zone}, unit: m, printed: x, reported: false, formula: "min(fy*As_provided_x/(fc*crest_y), zone_limit)"}
    zone_y: {title: *zone, unit: m, printed: x, reported: false, formula: "min(fy*As_provided_y/(fc*crest_x), zone_limit)"}
    zone_band: {title: *zone, unit: m, printed: x, reported: false, formula: "min(fy*As_band/(fc*2*triangle_edge), zone_limit)"}
    two_pile_span: {title: {zh: 两桩承台的计算跨度, en: Span of a two-pile cap}, unit: m, printed: l0, reported: false, formula: "min(1.15*(sa_own - pile_d), sa_own)"}
    deep_h0: {title: {zh: 深受弯构件的有效高度, en: Effective depth as a deep beam}, unit: m, printed: h0, reported: false, formula: "min(tier_h0, 0.9*tier_h) if count == 2 and two_pile_span <= 2*tier_h else tier_h0"}
    alpha_deep: {title: {zh: 内力臂修正系数, en: Factor on the lever arm}, printed: αd, reported: false, formula: "min(0.8 + 0.04*two_pile_span/tier_h, 1) if count == 2 else 1"}
    is_squat: {title: {zh: 跨度小于高度, en: The span is less than the depth}, type: flag, formula: count == 2 and two_pile_span < tier_h}
    # The zone counts as at least 0.2·h0 deep, which is also the customary lever arm of 0.9·h0.
    cap_lever_x:
      title: &lever {zh: 内力臂, en: Lever arm}
      unit: m
      printed: z
      reported: false
      formula: 0.6*two_pile_span if is_squat else alpha_deep*(deep_h0 - max(zone_x, 0.2*deep_h0)/2)
    cap_lever_y: {title: *lever, unit: m, printed: z, reported: false, formula: "0.6*two_pile_span if is_squat else alpha_deep*(deep_h0 - max(zone_y, 0.2*deep_h0)/2)"}
    cap_Mu_x: {title: &resists {zh: 受弯承载力设计值, en: Design bending resistance}, unit: kN*m, printed: Mu, plausible: [1, 1e8], reported: false, formula: fc*crest_y*zone_x*cap_lever_x}
    cap_Mu_y: {title: *resists, unit: kN*m, printed: Mu, plausible: [1, 1e8], reported: false, formula: fc*crest_x*zone_y*cap_lever_y}
    cap_Mu_band:
      title: *resists
      unit: kN*m
      printed: Mu
      plausible: [1, 1e8]
      reported: false
      cases:
        - {when: body == "flat", formula: "fc*2*triangle_edge*zone_band*(h0 - max(zone_band, 0.2*h0)/2)"}
        - undetermined: {zh: 阶形或锥形三桩承台的受弯承载力须另行确定。, en: The bending resistance of a stepped or sloped three-pile cap must be worked out by other means.}
    top_lever: {title: *lever, unit: m, printed: z, reported: false, formula: "min(0.6*two_pile_span if is_squat else alpha_deep*0.9*deep_h0, 0.9*rim_h0)"}

- clause: "6.2.10"
  title: {zh: 连系梁的受弯承载力, en: Bending resistance of a tie beam}
  subject: cap
  provenance: text
  values:
    tie_force:
      title: {zh: 连系梁一侧纵筋的拉力, en: Force in one face of a tie}
      unit: kN
      reported: false
      formula: min(fy*tie_bar_count*pi*tie_bar_diameter**2/4, 0.2*(tie_depth - a_s)*tie_width*fc)
    M_tie:
      title:
        zh: 连系梁或桩身可承担的弯矩（单桩或单排桩不能靠轴力抗弯）
        en: "Moment that tie beams or pile bending can carry, since one pile or one row cannot by axial force"
      unit: kN*m
      plausible: [0, 1e7]
      cases:
        - when: has_tie_bars and is_tied_across
          formula: tie_force*0.9*(tie_depth - a_s)
          assumed:
            zh: 不平衡弯矩全部由一根连系梁承担，其材料和 a_s 同承台，不计梁上的其他荷载。
            en: "One tie beam takes the whole moment. It has the cap's materials and `a_s`, and no other load."
        - when: count == 1 or not (spans_p and spans_q)
          undetermined:
            zh: 单桩或单排桩不能靠轴力抗弯。请给出该方向连系梁的截面和配筋，或指定连系梁与桩身可承担的弯矩 M_tie。
            en: "One pile or one row resists no moment by axial force. Enter the tie beams across it with their bars, or give `M_tie`, the moment that ties and pile bending can carry."

- clause: "6.6.2"
  title: {zh: 三桩承台的局部受压计算底面积, en: Spreading area in a three-pile cap}
  subject: cap
  scope: is_triangular
  replaces: gb50010_2010
  provenance: text
  values:
    spreading_area:
      title: {zh: 局部受压的计算底面积, en: Spreading area}
      unit: m2
      printed: Ab
      reported: false
      plausible: [0.01, 1000]
      formula: max(min(min(hc*3, bc*3, seat_x, seat_y)**2, 2*triangle_inradius**2), loaded_area)

- clause: "6.6.1, D.5.1"
  title: {zh: 桩顶处承台的局部受压承载力, en: Local bearing resistance of a cap over a pile}
  subject: cap
  provenance: text
  values:
    beta_l_head: {title: {zh: 桩顶处的局部受压强度提高系数, en: Gain in strength over a pile}, printed: βl, reported: false, formula: "clip((min(2*edge_distance, sa_own) if count > 1 else 2*edge_distance)/pile_d, 1, 3)"}
    head_bearing_ceiling: {title: {zh: 局部受压的截面限值, en: Section limit for local bearing}, unit: kN, reported: false, formula: 1.35*beta_c*beta_l_head*fc*A_outer}
    head_bearing:
      title: {zh: 桩顶处的局部受压承载力, en: Local bearing resistance over a pile}
      unit: kN
      plausible: [1, 1e6]
      reported: false
      cases:
        - formula: beta_l_head*0.85*fc*Aps
          assumed: {zh: 桩顶的局部受压按素混凝土验算，未计间接钢筋和填芯。, en: "Local bearing over the pile is tried as plain concrete, with no confining steel or core filling."}
