- clause: "3.0.2"
  title: {zh: 是否须验算变形, en: Whether settlement must be checked}
  subject: footing
  provenance: secondary
  values:
    zone_fak:
      title: {zh: 主要受力层的最小承载力特征值, en: Least capacity in the main stressed zone}
      unit: kPa
      reported: false
      formula: min_over(layers, layer.fak, where=layer.bottom > d and layer.top < d + zone_depth and not is_rock_below, default=300[kPa])
    needs_settlement:
      title: {zh: 须验算变形, en: Settlement must be checked}
      type: flag
      cases:
        # Under 130 kPa the exemption turns on the building's shape, which a project does not describe.
        - when: >-
            building.grade == "C" and building.structure in ("frame", "masonry") and not known(treatment)
            and zone_fak >= 130[kPa] and building.storeys <= exempt_storeys.most(zone_fak)
          formula: "False"
          note:
            zh: 丙级建筑按表3.0.3免作变形验算；若有3.0.2第3款所列情况，请指定 needs_settlement。
            en: Table 3.0.3 exempts this grade C building from settlement checks. If 3.0.2 item 3 applies, give `needs_settlement`.
        - {when: known(building.grade), formula: "True"}
        - formula: "True"
          note: {zh: 未给出设计等级，按须验算变形考虑。, en: "With no design grade, settlement is checked."}

- clause: "8.5.13"
  title: {zh: 桩基是否须验算沉降, en: Whether the settlement of piles must be checked}
  subject: cap
  provenance: secondary
  values:
    needs_settlement: {title: {zh: 须验算变形, en: Settlement must be checked}, type: flag, formula: "z_end > 0[m]"}

- clause: "5.3.4"
  title: {zh: 地基的压缩性, en: Compressibility of the ground}
  subject: footing
  provenance: secondary
  values:
    a12: {title: {zh: 持力层的压缩系数, en: Compressibility of the bearing layer}, unit: 1/MPa, reported: false, formula: "first_over(layers, (1 + layer.e)/layer.Es, where=at_base)"}
    is_soft_ground:
      title: {zh: 按高压缩性土取限值, en: Takes the limits for highly compressible ground}
      type: flag
      cases:
        - {when: "known(a12) and a12 >= 0.5/1[MPa]", formula: "True", provenance: unverified}
        - formula: "False"
    s_allowable:
      title: &allowed {zh: 沉降允许值, en: Allowable settlement}
      unit: mm
      plausible: [1, 1000]
      cases:
        - {when: building.structure == "bent", formula: "200[mm] if is_soft_ground else 120[mm]"}
        - {when: building.structure == "tower", formula: tower_settlement.most(building.height)}
        - {when: has_settlement_limit, formula: "200[mm]"}
    gap_allowed: {title: &gap {zh: 沉降差与柱距之比的允许值, en: Allowable difference over the distance}, plausible: [0.0001, 0.02], formula: 0.003 if is_soft_ground else 0.002}

- clause: "5.3.4"
  title: {zh: 桩基的变形允许值, en: Allowable deformation on piles}
  subject: cap
  provenance: unverified
  values:
    s_allowable:
      title: *allowed
      unit: mm
      plausible: [1, 1000]
      cases:
        - {when: building.structure == "bent", formula: "120[mm]"}
        - {when: building.structure == "tower", formula: tower_settlement.most(building.height)}
        - {when: has_settlement_limit, formula: "200[mm]"}
    gap_allowed: {title: *gap, plausible: [0.0001, 0.02], formula: "0.002"}

- clause: "5.3.4"
  title: {zh: 沉降量, en: Settlement}
  subject: [footing, cap]
  provenance: secondary
  values:
    has_settlement_limit:
      title: {zh: 该结构有沉降量限值, en: The structure has a limit on settlement}
      type: flag
      # The code limits tall buildings without saying how tall. The first step of its tilt limits is taken.
      formula: building.structure in ("bent", "tower") or building.height > 24[m]
  check: settlement.total
  force: mandatory
  when: given(s_allowable) or needs_settlement and has_settlement_limit
  parts:
    - require: s <= s_allowable
    - when: is_settled_alone and not given(s)
      undetermined: {zh: 没有坐标，未计相邻基础的影响。, en: "With no coordinates, the neighbours' loads are left out."}
      needs: x

- clause: "5.3.4"
  title: {zh: 相邻柱基的沉降差, en: Difference between adjacent columns}
  subject: [footing, cap]
  provenance: secondary
  check: settlement.differential
  force: mandatory
  when: needs_settlement and building.structure in ("frame", "bent", "frame_wall", "frame_core")
  unit: mm
  parts:
    - require: s_gap <= gap_allowed*pair.distance
    - when: shape in ("raft", "strip")
      undetermined: &centre_only {zh: 只算得基础中心的沉降，须另行验算。, en: Only the settlement at each member's centre is found. Check this by other means.}

- clause: "5.3.4"
  title: {zh: 倾斜, en: Tilt}
  subject: project
  provenance: secondary
  values:
    tilt:
      title: {zh: 整体倾斜, en: Overall tilt}
      cases:
        - {when: 'sum_over(members, 1) < 2 or any_over(members, shape in ("raft", "strip"))', undetermined: *centre_only, needs: ""}
        - formula: max_over(members, fitted_slope(x, y, s))
  scope: sum_over(members, 1) > 0
  check: settlement.tilt
  force: mandatory
  when: any_over(members, needs_settlement)
  parts:
    - {when: building.structure == "tower", require: tilt <= tower_tilt.most(building.height)}
    - {when: 'building.structure not in ("tower", "bent")', require: tilt <= building_tilt.most(building.height)}
    - {when: building.structure == "masonry", title: {zh: 砌体的局部倾斜, en: Local tilt of masonry}, undetermined: *centre_only}
