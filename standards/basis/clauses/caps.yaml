- clause: cap
  title: {zh: 承台的平面几何, en: Plan of the cap}
  subject: cap
  provenance: text
  values:
    # Round sections count as squares of 0.8 diameters, the safest of the codes' 0.8, 0.866 and 0.886.
    bp: {title: {zh: 桩的换算边长, en: Side of the pile as a square}, unit: m, reported: false, formula: pile.side if known(pile.side) else 0.8*pile.diameter}
    hc:
      title: {zh: 柱X向边长, en: Column side along x}
      unit: m
      plausible: [0.1, 80]
      reported: false
      cases:
        - when: shape != "pad"
          undetermined: &one_column
            zh: 只验算单柱下的矩形承台。荷载由居中的一根柱或一个核心筒传下时，可指定其边长 hc、bc；否则须另行验算。
            en: "Only a rectangular cap under one column is covered. If one central column or core brings the load down, give its sides `hc` and `bc`; otherwise check this by other means."
        - formula: 0.8*column_diameter if known(column_diameter) else column_lx
    bc:
      title: {zh: 柱Y向边长, en: Column side along y}
      unit: m
      plausible: [0.1, 80]
      reported: false
      cases:
        - {when: shape != "pad", undetermined: *one_column}
        - formula: 0.8*column_diameter if known(column_diameter) else column_ly
    is_triangular: {title: {zh: 为三桩三角形承台, en: Three piles stand in a triangle}, type: flag, formula: count == 3 and spans_p and spans_q}
    under_column: {title: {zh: 桩在柱下, en: The pile is under the column}, type: flag, formula: abs(position.x) <= hc/2 and abs(position.y) <= bc/2}
    # Every outer pile counts, so that a layout with no pile in the corner is covered too.
    is_outer_pile:
      title: {zh: 为柱外的最外排桩, en: The pile is in an outermost row and not under the column}
      type: flag
      formula: >-
        not under_column and (
        position.x == max_over(positions, position.x) or position.x == min_over(positions, position.x)
        or position.y == max_over(positions, position.y) or position.y == min_over(positions, position.y))
    c1: {title: &edge {zh: 桩内边缘至承台外边缘的距离, en: From the pile's inner edge to the cap's edge}, unit: m, reported: false, formula: lx/2 - abs(position.x) + bp/2}
    c2: {title: *edge, unit: m, reported: false, formula: ly/2 - abs(position.y) + bp/2}
    box_distance:
      title: {zh: 桩中心至外轮廓的最小距离, en: Least distance from a pile's centre to the overall outline}
      unit: m
      reported: false
      formula: >-
        min_over(positions, diameter/2 - hypot(position.x, position.y) if shape == "circle"
        else min(lx/2 - abs(position.x), ly/2 - abs(position.y)))
    edge_distance:
      title: {zh: 桩中心至承台边缘的最小距离, en: Least distance from a pile's centre to the edge}
      printed: ce
      unit: m
      formula: min(box_distance, triangle_edge) if count == 3 and known(triangle_edge) else box_distance
    has_tie_bars: {title: {zh: 给出了连系梁配筋, en: The ties' bars are entered}, type: flag, formula: known(tie_bar_count) or known(tie_bar_diameter)}
    has_ties: {title: {zh: 给出了连系梁, en: Tie beams are described}, type: flag, formula: known(tie_directions) or known(tie_width) or known(tie_depth) or known(tie_span) or has_tie_bars}
    is_tied_across:
      title: {zh: 桩群不能抗弯的方向都设有连系梁, en: Ties run in each direction in which the piles resist no moment}
      type: flag
      formula: tie_directions == "both" or count > 1 and turn == 0[deg] and tie_directions == ("y" if S_gap > 0[m2] else "x")

# The outline is the triangle of the piles, moved out by `triangle_edge` and cut off at lx by ly.
- clause: three-pile cap
  title: {zh: 三桩承台的几何, en: Geometry of a three-pile cap}
  subject: cap
  scope: is_triangular
  provenance: text
  values:
    apex_along_y:
      title: {zh: 对称轴为Y轴, en: The y axis is the axis of symmetry}
      type: flag
      formula: any_over(positions, abs(position.x) <= 10[mm]) and abs(xc) <= 10[mm]
    off_axis: {title: {zh: 桩至对称轴的距离, en: From the axis of symmetry to the pile}, unit: m, formula: abs(position.x if apex_along_y else position.y)}
    on_axis: {title: {zh: 桩沿对称轴的坐标, en: Offset of the pile along that axis}, unit: m, formula: position.y if apex_along_y else position.x}
    is_apex: {title: {zh: 为顶部角桩, en: Is the apex pile}, type: flag, formula: "off_axis <= 10[mm]"}
    is_isosceles:
      title: {zh: 三桩对称于X轴或Y轴且柱在其间, en: The piles are symmetric about x or y and surround the column}
      type: flag
      formula: >-
        sum_over(positions, 1 if is_apex else 0) == 1 and abs(xc if apex_along_y else yc) <= 10[mm]
        and max_over(positions, on_axis, where=not is_apex) - min_over(positions, on_axis, where=not is_apex) <= 10[mm]
        and max_over(positions, on_axis) > 0[m] > min_over(positions, on_axis)
    half_base:
      title: {zh: 底边桩距的一半, en: Half the spacing of the base piles}
      unit: m
      reported: false
      cases:
        - {when: is_isosceles, formula: "max_over(positions, off_axis)"}
        - undetermined: {zh: 三桩承台只验算对称于X轴或Y轴的等腰布置，其他须另行验算。, en: Only a three-pile cap symmetric about x or y is covered. Check this one by other means.}
          needs: caps.positions
    to_apex: {title: {zh: 柱中心至顶部角桩的距离, en: From the column to the apex pile}, unit: m, reported: false, formula: "first_over(positions, abs(on_axis), where=is_apex)"}
    to_base: {title: {zh: 柱中心至底边桩连线的距离, en: From the column to the line of the base piles}, unit: m, reported: false, formula: "first_over(positions, abs(on_axis), where=not is_apex)"}
    half_apex: {title: {zh: 顶角的一半, en: Half the apex angle}, unit: deg, printed: (θ2/2), reported: false, formula: atan(half_base/(to_apex + to_base))}
    half_corner: {title: {zh: 底角的一半, en: Half the base angle}, unit: deg, printed: (θ1/2), reported: false, formula: "(90[deg] - half_apex)/2"}
    column_across: {title: {zh: 平行于底边的柱边长, en: Column side parallel to the base}, unit: m, reported: false, formula: hc if apex_along_y else bc}
    column_along: {title: {zh: 垂直于底边的柱边长, en: Column side square to the base}, unit: m, reported: false, formula: bc if apex_along_y else hc}
    to_tip: {title: {zh: 柱中心至三角形顶点的距离, en: From the column to the triangle's apex}, unit: m, reported: false, formula: to_apex + triangle_edge/sin(half_apex)}
    c_corner:
      title: {zh: 角点至桩内边缘的距离, en: From the corner to the pile's inner edge}
      unit: m
      printed: c
      reported: false
      formula: (to_tip - to_apex + bp/2)*cos(half_apex) if is_apex else triangle_edge/tan(half_corner) + bp/2
    corner_gap:
      title: {zh: 角桩内边缘至柱边的距离, en: From the corner pile to the column}
      unit: m
      reported: false
      formula: max((to_apex - bp/2 - column_along/2)*cos(half_apex) if is_apex else half_base - bp/2 - column_across/2, 0[m])
    leg: {title: {zh: 腰向桩距, en: Spacing along a leg}, unit: m, printed: sa, reported: false, formula: "hypot(half_base, to_apex + to_base)"}
    base_ratio: {title: {zh: 底边与腰的桩距之比, en: Base over leg}, printed: α, reported: false, formula: 2*half_base/leg}
    triangle_inradius:
      title: {zh: 柱中心至三角形各边的最小距离, en: From the column to the nearest side}
      unit: m
      reported: false
      formula: min(to_base + triangle_edge, to_tip*sin(half_apex))
