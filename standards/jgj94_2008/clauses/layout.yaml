- clause: "3.1.2"
  title: {zh: 建筑桩基设计等级, en: Design grade of the piled foundation}
  subject: project
  scope: any_over(members, known(pile))
  provenance: text
  check: pile.design_grade
  force: shall
  declared: known(building.grade) and (known(building.storeys) or known(building.height))
  parts:
    - title: {zh: 桩基不按甲级设计时的层数, en: Storeys of a piled building below grade A}
      when: building.grade != "A"
      require: building.storeys <= (20 if building.storeys > 20 and building.structure == "frame_core" else 30)
      note: {zh: 30 层以上的建筑和 20 层以上的框架-核心筒结构为甲级。, en: "Above 30 storeys, or 20 for a frame and core, the grade is A."}
    - title: {zh: 桩基不按甲级设计时的建筑高度, en: Height of a piled building below grade A}
      when: building.grade != "A" and (known(building.height) or building.storeys > 7)
      require: building.height <= 100[m]
      note: {zh: 高度超过 100 m 的建筑为甲级。, en: Above 100 m the grade is A.}
    - title: {zh: 桩基不按甲级设计时的层数差, en: Difference in storeys of a piled building below grade A}
      when: building.grade != "A" and known(building.storey_difference)
      require: building.storey_difference <= 10
      note: {zh: 层数相差超过 10 层的高低层连体建筑为甲级。, en: Joined blocks that differ by more than ten storeys are of grade A.}
    - title: {zh: 桩基按丙级设计时的层数, en: Storeys of a piled building in grade C}
      when: building.grade == "C"
      require: building.storeys <= 7
      note: {zh: 丙级只适用于 7 层及以下的建筑。, en: Grade C is for up to seven storeys.}
    # Advice, because the entered slope may be too slight or too far off to count.
    - when: any_over(members, known(pile) and is_on_slope)
      require: building.grade == "A"
      force: should
      note: {zh: 坡地、岸边建筑的桩基为甲级。, en: A piled building on a slope or bank is of grade A.}

- clause: "3.3.2"
  title: {zh: 受限制的桩型, en: Types of pile with limits on their use}
  subject: cap
  provenance: text
  values:
    is_tube_in_mud: {title: {zh: 为穿过淤泥类土的沉管灌注桩, en: Is a driven cast pile through mud}, type: flag, formula: 'pile.method == "driven_cast" and any_over(layers, is_soft_shaft)'}
    is_pipe_in_strong_quake:
      title: {zh: 为8度及以上地区的预应力空心桩, en: Is a hollow prestressed pile at intensity 8 or more}
      type: flag
      formula: known(seismic_intensity) and seismic_intensity >= 8 and is_hollow and is_prestressed

- clause: "3.3.2"
  title: {zh: 桩型的适用范围, en: Where the type of pile may be used}
  subject: cap
  scope: is_tube_in_mud or is_pipe_in_strong_quake or is_on_slope or heave_declared
  provenance: text
  check: pile.type
  force: shall
  parts:
    - when: is_tube_in_mud
      require: not is_tower and not is_high_rise and building.use == "dwelling"
      note: {zh: 淤泥类土中的沉管灌注桩只可用于多层住宅。, en: Driven cast piles in mud are only for housing that is not tall.}
    - when: is_pipe_in_strong_quake
      require: concrete_grade.fcu(pile.concrete) >= 80[MPa]
      unit: MPa
      force: should
      note: {zh: 8 度及以上不宜用 PC、PS 桩；按附录B，C80 的为 PHC、PHS 桩。, en: "PC and PS piles should be avoided at this intensity. By Appendix B, those of C80 are PHC and PHS."}
    - {clause: "3.4.3", when: heave_declared, require: is_bored, force: should, note: {zh: 冻胀土和膨胀土中宜用钻孔或挖孔桩。, en: Piles in soil that heaves should be bored or dug.}}
    - {clause: "3.4.5", when: is_on_slope, require: displacement != "full", force: should, note: {zh: 坡地、岸边不宜用挤土桩。, en: Displacement piles should be avoided on a slope or bank.}}

- clause: "3.3.3"
  title: {zh: 桩的最小中心距, en: Pile spacing}
  subject: cap
  provenance: text
  values:
    displacement:
      title: {zh: 挤土效应, en: Soil displacement}
      choices: [none, partial, full]
      cases:
        - {when: is_bored, formula: '"none"'}
        - when: is_hollow and not known(pile.closed_end)
          formula: '"full"'
          note: {zh: 空心桩未说明是否闭口，挤土效应按闭口桩计。, en: A hollow pile with no `closed_end` displaces soil as a closed one does.}
        - formula: '"partial" if is_hollow and not pile.closed_end else "full"'
    end_is_unstated: {title: {zh: 空心桩未说明是否闭口, en: Nothing says whether a hollow pile is closed}, type: flag, formula: is_hollow and not known(pile.closed_end) and not given(displacement)}
    shaft_soil:
      title: {zh: 桩周土类, en: Soil around the shaft}
      choices: [saturated_cohesive, other]
      formula: >-
        "saturated_cohesive" if any_over(layers, min(layer.bottom, d + pile.length) > max(layer.top, d, borehole.water_depth)
        and soil_matter in ("mud", "muddy", "peat", "clay", "silty_clay", "red_clay")) else "other"
    has_three_rows:
      title: {zh: 不少于3排且不少于9根, en: At least nine piles in three rows}
      type: flag
      formula: >-
        count >= 9
        and any_over(positions, min_over(positions, p_i) + pile_d/2 < p_i < max_over(positions, p_i) - pile_d/2)
        and any_over(positions, min_over(positions, q_i) + pile_d/2 < q_i < max_over(positions, q_i) - pile_d/2)
    is_friction_type: {title: {zh: 为摩擦型桩, en: The shaft carries most of the load}, type: flag, formula: not pile.end_bearing and Q_side >= Q_tip}
    sa_least:
      title: {zh: 桩中心距的下限, en: Least spacing allowed}
      unit: m
      reported: false
      cases:
        - when: is_belled and displacement != "none"
          formula: >-
            max(2.2*tip_d, 4.0*pile_d) if shaft_soil == "saturated_cohesive" else max(2.0*tip_d, 3.5*pile_d)
        - {when: is_belled, formula: "1.5*tip_d if tip_d <= 2[m] else tip_d + 1.5[m]"}
        - {when: pile.end_bearing and displacement == "none", formula: 2.5*pile_d}
        - when: end_is_unstated
          formula: spacing_table.other("full", shaft_soil)*pile_d
          best: spacing_table.other("partial", shaft_soil)*pile_d
          needs: piles.closed_end
          assumed: &closed {zh: 空心桩未说明是否闭口，桩距先按闭口桩验算。, en: A hollow pile with no `closed_end` is first spaced as a closed one.}
        - formula: spacing_table.other(displacement, shaft_soil)*pile_d
    sa_least_group:
      title: {zh: 摩擦型群桩中心距的下限, en: Least spacing allowed in a friction group}
      unit: m
      reported: false
      cases:
        - when: is_belled and displacement != "none"
          formula: >-
            max(2.5*tip_d, 4.5*pile_d) if shaft_soil == "saturated_cohesive" else max(2.2*tip_d, 4.0*pile_d)
        - {when: is_belled, formula: "2*tip_d if tip_d <= 2[m] else tip_d + 2[m]"}
        - when: end_is_unstated
          formula: spacing_table.group("full", shaft_soil)*pile_d
          best: spacing_table.group("partial", shaft_soil)*pile_d
          needs: piles.closed_end
          assumed: *closed
        - formula: spacing_table.group(displacement, shaft_soil)*pile_d
  check: pile.spacing
  force: shall
  declared: spacing_declared
  tolerance: 1 mm
  parts:
    - when: has_spacing
      require: sa >= sa_least
    - when: caps_partly_placed and not given(sa)
      undetermined: {zh: 只有部分承台给出了坐标，承台之间的桩距无法确定。, en: "Only some caps have coordinates, so the spacing between caps is unknown."}
      needs: caps.x
    - when: pile.end_bearing and is_bored and not is_belled and has_spacing and sa < 3*pile_d - 1[mm]
      require: Q_side <= Q_tip
      note: {zh: 桩距小于 3d 只适用于端承桩，其侧阻力不应大于端阻力。, en: "A spacing under 3d is for end-bearing piles, whose shaft cannot resist more than their tip."}
    # Where the two directions differ, the closer one need only meet the limit above.
    - when: has_three_rows and sa_least_group > sa_least and is_friction_type
      require: cross_spacing(has_three_rows) >= sa_least_group

- clause: "3.3.3"
  title: {zh: 桩群形心与永久荷载合力点的重合, en: Piles centred under the permanent load}
  subject: cap
  scope: centring_matters
  provenance: text
  under: quasi_permanent
  check: pile.centring
  force: should
  when: load.F > 0[kN]
  require: lasting_peak <= lasting_peak_allowed
  ask: {zh: 桩群形心与竖向永久荷载合力点偏离较多，请调整布桩。, en: The piles are not centred under the permanent load. Please adjust their layout.}

- clause: "3.3.3"
  title: {zh: 桩端进入持力层的深度, en: Embedment in the bearing layer}
  subject: cap
  provenance: text
  values:
    tip_soil:
      title: {zh: 桩端土类, en: Soil under the tip}
      choices: [fill, mud, muddy, peat, clay, silty_clay, red_clay, silt, silty_sand, fine_sand, medium_sand, coarse_sand,
                gravelly_sand, gravel, cobble, loess, weathered_rock, rock]
      formula: >-
        first_over(layers, layer.made_of if soil_kind == "weathered_rock" and known(layer.made_of) else soil_kind, where=at_tip)
    tip_in_weak_soil: {title: {zh: 桩端位于软弱土中, en: The tip is in weak soil}, type: flag, formula: 'tip_soil in ("fill", "mud", "muddy", "peat")'}
    level_hard_rock: {title: {zh: 平整、完整的硬质岩, en: "The rock is level, intact and hard"}, type: flag, formula: "False"}
    hb_least:
      title: {zh: 进入持力层深度的下限, en: Least embedment}
      unit: m
      reported: false
      cases:
        - {when: tip_soil == "rock" and level_hard_rock, formula: "max(0.2*pile_d, 0.2[m])"}
        - when: tip_soil == "rock"
          formula: max(0.4*pile_d, 0.5[m])
          note: {zh: 按倾斜岩面验算。岩面平整、完整且为硬质岩时可指定 `level_hard_rock`。, en: The rock is taken as sloping unless `level_hard_rock` is given.}
        - when: tip_soil == "weathered_rock"
          formula: embedment_table.least("clay")*pile_d
          best: embedment_table.least("gravel")*pile_d
          needs: soils.made_of
          assumed: {zh: 条文未列风化岩，按要求最严的黏性土验算。, en: "The clause does not list weathered rock, so the strictest figure, for clay, is tried."}
        - formula: embedment_table.least(tip_soil)*pile_d
  check: pile.embedment
  force: should
  tolerance: 1 mm
  parts:
    - {when: not tip_in_weak_soil and tip_soil != "rock", require: hb >= hb_least}
    # Only a bored pile has a socket. A driven one may stop on the rock.
    - {when: is_bored and tip_soil == "rock", require: rock_embedment >= hb_least}
    - {when: is_bored and tip_soil == "rock", require: "rock_embedment >= 0.2[m]", force: shall}
    - clause: "3.4.2"
      when: pile_soil_collapses
      require: tip_depth >= layer.bottom
      force: shall
      note: {zh: 桩应穿透湿陷性土层。, en: The piles must pass through collapsible soil.}
    - when: tip_in_weak_soil
      require: not tip_in_weak_soil
      force: shall
      note: {zh: 桩端位于填土或软土中，不是较硬的土层。, en: "The tip is in fill or soft soil, not in a firm layer."}

- clause: "3.3.3"
  title: {zh: 软弱层之上桩端以下的硬层厚度, en: Firm ground between the tip and a weak layer}
  subject: cap
  provenance: text
  values:
    tip_fak: {title: {zh: 桩端土的承载力特征值, en: Capacity of the layer under the tip}, unit: kPa, reported: false, formula: "first_over(layers, soil_fak, where=at_tip)"}
    weak_below_tip:
      title: {zh: 为桩端以下的软弱层, en: Is a weak layer below the tip}
      type: flag
      # A third is the threshold of 5.4.1.
      formula: >-
        layer.top > tip_depth
        and (soil_kind in ("mud", "muddy", "peat") or known(soil_fak) and known(tip_fak) and soil_fak < tip_fak/3
        or layer.top < tip_depth + 3*pile_d and surely(layer.qpk > 0[kPa] and layer.qpk < qpk/3))
    log_below_least:
      title: {zh: 钻孔深入桩端以下的最小深度（3.2.2）, en: Least depth of the log below the tips (3.2.2)}
      unit: m
      reported: false
      formula: pile_d if is_bored and tip_in_rock else max(3*pile_d, 5[m] if pile_d >= 800[mm] else 3[m])
  check: pile.firm_thickness
  force: should
  tolerance: 1 mm
  parts:
    - {when: weak_below_tip, require: layer.top - tip_depth >= 3*pile_d}
    - clause: "3.2.2"
      when: log_depth - tip_depth < log_below_least - 1[mm]
      undetermined:
        zh: 钻孔在桩端以下的深度不足，不能排除软弱下卧层。须达 3d 且不少于 3 m（大直径桩 5 m），嵌岩桩为 1d。
        en: "The log stops too near the tips to rule out a weak layer. It must go 3d and at least 3 m below them (5 m for large piles), or 1d below a socket."
      needs: layers
