- clause: "6.6.2"
  title: {zh: 局部受压的计算底面积, en: Spreading area for local bearing}
  subject: [footing, cap]
  provenance: text
  values:
    seat_x: {title: {zh: 顶面X向边长, en: Top surface along x}, unit: m, reported: false, formula: Lx if body == "flat" else top_lx}
    seat_y: {title: {zh: 顶面Y向边长, en: Top surface along y}, unit: m, reported: false, formula: Ly if body == "flat" else top_y}
    loaded_b: {title: {zh: 局部受压面的短边, en: Short side of the loaded area}, unit: m, printed: b, reported: false, formula: "upright_diameter if upright_is_round else min(upright_lx, upright_ly)"}
    beam_ledge:
      title: {zh: 柱墙边至基础梁边缘的距离, en: From the face to the beam's edge}
      unit: m
      reported: false
      cases:
        - {when: known(beam_margin), formula: beam_margin}
        - {when: known(beam_b), formula: "max(beam_b - (upright_lx if is_strip and not upright_is_round else loaded_b), 0[m])/2"}
        - formula: 0[m]
          best: loaded_b
          needs: footings.beam_margin
          assumed: {zh: 基础梁顶面的扩散面积未知，不计扩散。, en: "The spreading area on top of the beam is not known, so none is counted."}
    spread_x:
      title: &spread {zh: 每侧可用的扩散宽度, en: Spread available on each side}
      unit: m
      reported: false
      formula: clip(room_along_x(upright.x) - (0.1*upright_diameter if upright_is_round else 0[m]), 0[m], min(loaded_b, beam_ledge) if has_beam else loaded_b)
    spread_y:
      title: *spread
      unit: m
      reported: false
      formula: clip(room_along_y(upright.y) - (0.1*upright_diameter if upright_is_round else 0[m]), 0[m], min(loaded_b, beam_ledge) if has_beam and is_raft else loaded_b)
    seated_share:
      title: {zh: 柱墙截面位于基础上的比例, en: Share of the section that is on the base}
      printed: k
      reported: false
      formula: >-
        share_on_base(upright.x, upright.y, upright_diameter if upright_is_round else upright_lx,
        upright_diameter if upright_is_round else upright_ly, upright.rotation, upright_is_round)
    overhangs_base:
      title: {zh: 柱墙伸出基础边缘, en: It overhangs the base}
      type: flag
      formula: has_listed_uprights and (has_sections or not is_strip) and seated_share < 1
    seat_round_it:
      title: {zh: 圆形顶面上与柱同心的圆的直径, en: Circle on a round top that is centred on the column}
      unit: m
      reported: false
      formula: max(seat_x - 2*hypot(upright.x, upright.y), 0[m])
    loaded_area:
      title: {zh: 局部受压面积, en: Loaded area}
      unit: m2
      printed: Al
      reported: false
      cases:
        - when: overhangs_base
          formula: seated_share*(pi*upright_diameter**2/4 if upright_is_round else upright_lx*upright_ly)
          note: {zh: 柱墙伸出基础边缘，局部受压只计位于基础上的部分。, en: The column or wall overhangs the base. Only the part on the base is taken to bear.}
        - formula: upright_lx*Ly if is_strip and not has_sections else pi*upright_diameter**2/4 if upright_is_round else upright_lx*upright_ly
    spreading_area:
      title: {zh: 局部受压的计算底面积, en: Spreading area}
      unit: m2
      printed: Ab
      reported: false
      plausible: [0.01, 1000]
      cases:
        - {when: overhangs_base, formula: loaded_area}
        - {when: has_sections and upright_is_round, formula: "pi*(upright_diameter + 2*min(spread_x, spread_y))**2/4"}
        - {when: has_sections, formula: (upright_lx + 2*spread_x)*(upright_ly + 2*spread_y)}
        - {when: is_strip, formula: "min(3*upright_lx, seat_x)*Ly"}
        - {when: is_round and not has_central_column and upright_is_round, formula: "max(pi*min(3*upright_diameter, seat_round_it)**2/4, loaded_area)"}
        - when: is_round and not has_central_column
          formula: max(min(upright_lx + 2*loaded_b, seat_round_it/sqrt(2))*min(upright_ly + 2*loaded_b, seat_round_it/sqrt(2)), loaded_area)
        - {when: known(column_diameter), formula: "pi*min(3*column_diameter, seat_x, seat_y)**2/4"}
        - {when: shape == "circle", formula: "min(column_lx + 2*loaded_b, seat_x/sqrt(2))*min(column_ly + 2*loaded_b, seat_y/sqrt(2))"}
        - formula: min(column_lx + 2*loaded_b, seat_x)*min(column_ly + 2*loaded_b, seat_y)
    beta_l: {title: {zh: 局部受压强度提高系数, en: Gain in strength under a local load}, reported: false, plausible: [1, 3], formula: sqrt(spreading_area/loaded_area)}

- clause: "6.3.1"
  title: {zh: 混凝土强度影响系数, en: Factor for strong concrete}
  subject: [footing, cap]
  provenance: text
  values:
    beta_c: {title: {zh: 混凝土强度影响系数, en: Factor for strong concrete}, reported: false, formula: "1 - 0.2*max(concrete_grade.fcu(concrete) - 50[MPa], 0[MPa])/30[MPa]"}

- clause: "6.6.1"
  title: {zh: 配间接钢筋时局部受压的截面限制, en: Most that confining steel allows in local bearing}
  subject: [footing, cap]
  provenance: text
  values:
    local_bearing_ceiling: {title: {zh: 局部受压的截面限值, en: Section limit for local bearing}, unit: kN, per_metre: true, reported: false, formula: 1.35*beta_c*beta_l*fc*loaded_area}

- clause: "D.5.1"
  title: {zh: 素混凝土的局部受压承载力, en: Local bearing of plain concrete}
  subject: [footing, cap]
  provenance: text
  under: basic
  values:
    is_evenly_pressed:
      title: {zh: 柱墙底无弯矩, en: No moment acts at its foot}
      type: flag
      formula: load.Mx == 0[kN*m] and load.My == 0[kN*m] if has_central_column and carries_all else hypot(upright.Mx, upright.My) < 0.001[kN*m]
    omega_l: {title: {zh: 荷载分布的影响系数, en: Factor for uneven local load}, printed: ω, reported: false, formula: 1 if is_evenly_pressed else 0.75}
    plain_bearing: {title: {zh: 素混凝土的局部受压承载力, en: Local bearing resistance of plain concrete}, unit: kN, per_metre: true, reported: false, formula: omega_l*beta_l*0.85*fc*loaded_area}
    local_bearing:
      title: {zh: 柱下的局部受压承载力, en: Local bearing resistance under the column}
      unit: kN
      per_metre: true
      plausible: [1, 1e7]
      reported: false
      cases:
        - {when: known(confining_mesh) and not confining_mesh, formula: plain_bearing}
        - formula: plain_bearing
          assumed:
            zh: 局部受压按素混凝土验算。未配间接钢筋请填 `confining_mesh` 为否；配有时请按 GB 50010 6.6.3 给出 `local_bearing`。
            en: "Local bearing is tried as plain concrete. Set confining_mesh to false if there is no confining steel; otherwise give local_bearing by GB 50010 6.6.3."

- clause: "6.6.2"
  title: {zh: 三桩承台的局部受压计算底面积, en: Spreading area in a three-pile cap}
  subject: cap
  scope: is_three_pile_cap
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
