# The outline is the triangle of the piles, moved out by `triangle_edge` and cut off at lx by ly.
- clause: "5.9.8"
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
    a_corner:
      title: {zh: 角桩冲跨, en: Punching span of the corner pile}
      unit: m
      printed: a1
      reported: false
      formula: clip((to_apex - bp/2 - column_along/2)*cos(half_apex) if is_apex else half_base - bp/2 - column_across/2, 0[m], h0)
    corner_resistance:
      title: {zh: 角桩受冲切承载力, en: Punching resistance at the corner pile}
      unit: kN
      reported: false
      formula: 0.56/(max(a_corner/h0, 0.25) + 0.2)*(2*c_corner + a_corner)*beta_hp*tan(half_apex if is_apex else half_corner)*ft*h0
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
    leg: {title: {zh: 腰向桩距, en: Spacing along a leg}, unit: m, printed: sa, reported: false, formula: "hypot(half_base, to_apex + to_base)"}
    base_ratio:
      title: {zh: 底边与腰的桩距之比, en: Base over leg}
      printed: α
      reported: false
      cases:
        - {when: 0.5 <= 2*half_base/leg <= 1.01, formula: 2*half_base/leg}
        - undetermined: {zh: 底边与腰之比不在 0.5～1 之间，5.9.2 的三桩公式不适用。, en: The three-pile formulas of 5.9.2 need a base of 0.5 to 1 times the leg.}

- clause: "5.9.2"
  title: {zh: 三桩承台的板带弯矩, en: Band moment in a three-pile cap}
  subject: cap
  scope: is_triangular
  provenance: text
  under: basic
  values:
    M_band:
      title: {zh: 最大的板带弯矩, en: Greatest moment in a band}
      unit: kN*m
      extreme: max
      formula: >-
        building.gamma_0*max_over(positions, Ni)/3*max(leg - 0.75*column_along/sqrt(4 - base_ratio**2),
        base_ratio*leg - 0.75*column_across/sqrt(4 - base_ratio**2))
