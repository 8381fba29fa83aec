- clause: "5.9.7"
  title: {zh: 承台计算的截面, en: Sections for the cap's strength}
  subject: cap
  provenance: text
  values:
    # Round sections count as squares of 0.8 diameters.
    bp: {title: {zh: 桩的换算边长, en: Side of the pile as a square}, unit: m, reported: false, formula: pile.side if known(pile.side) else 0.8*pile.diameter}
    hc:
      title: {zh: 柱X向边长, en: Column side along x}
      unit: m
      reported: false
      cases:
        - when: shape != "pad"
          undetermined: &one_column {zh: 只验算单柱下的矩形承台，其他形式须另行验算。, en: Only a rectangular cap under one column is covered. Check this one by other means.}
          needs: caps.shape
        - formula: 0.8*column_diameter if known(column_diameter) else column_lx
    bc:
      title: {zh: 柱Y向边长, en: Column side along y}
      unit: m
      reported: false
      cases:
        - {when: shape != "pad", undetermined: *one_column, needs: caps.shape}
        - formula: 0.8*column_diameter if known(column_diameter) else column_ly
    ft: {title: {zh: 混凝土抗拉强度设计值, en: Design tensile strength}, unit: MPa, plausible: [0.5, 3], formula: concrete_table.ft(concrete)}
    beta_hp: {title: {zh: 受冲切截面高度影响系数, en: Depth factor for punching}, plausible: [0.9, 1], formula: punching_depth.beta_hp(h)}
    is_triangular: {title: {zh: 为三桩三角形承台, en: Three piles stand in a triangle}, type: flag, formula: count == 3 and spans_p and spans_q}
    under_column: {title: {zh: 桩在柱下, en: The pile is under the column}, type: flag, formula: abs(position.x) <= hc/2 and abs(position.y) <= bc/2}
    a_x: {title: &clear {zh: 柱边至桩边的距离, en: From the column face to the pile's edge}, unit: m, formula: "clip(abs(position.x) - bp/2 - hc/2, 0[m], h0)"}
    a_y: {title: *clear, unit: m, formula: "clip(abs(position.y) - bp/2 - bc/2, 0[m], h0)"}

- clause: "5.9.2"
  title: {zh: 柱边弯矩, en: Moments at the column face}
  subject: cap
  scope: count > 1 and not is_triangular
  provenance: text
  under: basic
  values:
    M_face_x:
      title: {zh: 沿X向的柱边弯矩, en: "Moment at the column face, spanning along x"}
      unit: kN*m
      extreme: max
      formula: >-
        building.gamma_0*max(sum_over(positions, Ni*(position.x - hc/2), where=position.x > hc/2),
        sum_over(positions, Ni*(-position.x - hc/2), where=-position.x > hc/2))
    M_face_y:
      title: {zh: 沿Y向的柱边弯矩, en: "Moment at the column face, spanning along y"}
      unit: kN*m
      extreme: max
      formula: >-
        building.gamma_0*max(sum_over(positions, Ni*(position.y - bc/2), where=position.y > bc/2),
        sum_over(positions, Ni*(-position.y - bc/2), where=-position.y > bc/2))

# The four faces are taken one by one, which is formula 5.9.7-4 when the layout is symmetric.
- clause: "5.9.7"
  title: {zh: 柱对承台的冲切, en: Punching by the column}
  subject: cap
  provenance: text
  under: basic
  values:
    a0x_plus:
      title: &span {zh: 该侧的冲跨, en: Punching span on this side}
      unit: m
      reported: false
      formula: min_over(positions, a_x, where=position.x > hc/2, default=min(h0, (lx - hc)/2))
    a0x_minus: {title: *span, unit: m, reported: false, formula: "min_over(positions, a_x, where=-position.x > hc/2, default=min(h0, (lx - hc)/2))"}
    a0y_plus: {title: *span, unit: m, reported: false, formula: "min_over(positions, a_y, where=position.y > bc/2, default=min(h0, (ly - bc)/2))"}
    a0y_minus: {title: *span, unit: m, reported: false, formula: "min_over(positions, a_y, where=-position.y > bc/2, default=min(h0, (ly - bc)/2))"}
    a0x: {title: &mean {zh: 两侧冲跨的平均值, en: Mean punching span of the two sides}, unit: m, reported: false, formula: (a0x_plus + a0x_minus)/2}
    a0y: {title: *mean, unit: m, reported: false, formula: (a0y_plus + a0y_minus)/2}
    beta_0x:
      title: &factor {zh: 两侧冲切系数的平均值, en: Mean punching factor of the two sides}
      reported: false
      formula: (0.84/(max(a0x_plus/h0, 0.25) + 0.2) + 0.84/(max(a0x_minus/h0, 0.25) + 0.2))/2
    beta_0y: {title: *factor, reported: false, formula: "(0.84/(max(a0y_plus/h0, 0.25) + 0.2) + 0.84/(max(a0y_minus/h0, 0.25) + 0.2))/2"}
    Fl:
      title: {zh: 冲切力设计值, en: Design punching force}
      unit: kN
      reported: false
      formula: building.gamma_0*abs(load.F - sum_over(positions, Ni, where=under_column))
  check: cap.punching_column
  force: mandatory
  when: count > 2
  require: Fl <= 2*(beta_0x*(bc + a0y) + beta_0y*(hc + a0x))*beta_hp*ft*h0

- clause: "5.9.8"
  title: {zh: 角桩对承台的冲切, en: Punching by a corner pile}
  subject: cap
  provenance: text
  under: basic
  values:
    c1: {title: &edge {zh: 桩内边缘至承台外边缘的距离, en: From the pile's inner edge to the cap's edge}, unit: m, reported: false, formula: lx/2 - abs(position.x) + bp/2}
    c2: {title: *edge, unit: m, reported: false, formula: ly/2 - abs(position.y) + bp/2}
    beta_1x: {title: &corner {zh: 角桩冲切系数, en: Corner punching factor}, reported: false, formula: "0.56/(max(a_x/h0, 0.25) + 0.2)"}
    beta_1y: {title: *corner, reported: false, formula: "0.56/(max(a_y/h0, 0.25) + 0.2)"}
  check: cap.punching_corner
  force: mandatory
  parts:
    # Every outer pile is tried, so that a layout with no pile in the corner is covered too.
    - when: >-
        count > 2 and not is_triangular and not under_column and (
        position.x == max_over(positions, position.x) or position.x == min_over(positions, position.x)
        or position.y == max_over(positions, position.y) or position.y == min_over(positions, position.y))
      require: building.gamma_0*Ni <= (beta_1x*(c2 + a_y/2) + beta_1y*(c1 + a_x/2))*beta_hp*ft*h0
    - {when: is_triangular, require: building.gamma_0*Ni <= corner_resistance}

- clause: "5.9.10"
  title: {zh: 承台斜截面受剪, en: Shear in the cap}
  subject: cap
  provenance: text
  under: basic
  values:
    face: {title: {zh: 柱中心至柱边的距离, en: From the centre to the column face}, unit: m, reported: false, formula: hc/2 if section.nx != 0 else bc/2}
    b0:
      title: {zh: 计算截面的宽度, en: Width of the section}
      unit: m
      reported: false
      cases:
        - {when: is_triangular, formula: "min(ly if section.nx != 0 else lx, triangle_width)"}
        - formula: ly if section.nx != 0 else lx
    lambda_v: {title: {zh: 剪跨比, en: Shear span ratio}, printed: λ, reported: false, formula: "clip((section.offset - bp/2 - face)/h0, 0.25, 3)"}
    alpha_v: {title: {zh: 承台剪切系数, en: Shear factor}, printed: α, reported: false, formula: 1.75/(lambda_v + 1)}
    beta_hs: {title: {zh: 受剪截面高度影响系数, en: Depth factor for shear}, plausible: [0.7, 1], formula: "(800[mm]/clip(h0, 800[mm], 2000[mm]))**(1/4)"}
    V:
      title: {zh: 斜截面剪力设计值, en: Design shear on the section}
      unit: kN
      reported: false
      formula: >-
        building.gamma_0*abs(sum_over(positions, Ni, where=section.nx*position.x + section.ny*position.y >= section.offset - 0.01[mm]))
  check: cap.shear
  force: mandatory
  parts:
    - when: section.offset > face
      require: V <= beta_hs*alpha_v*ft*b0*h0
