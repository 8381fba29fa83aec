- clause: "8.5.3"
  title: {zh: 桩的最小中心距, en: Pile spacing}
  subject: cap
  provenance: secondary
  check: pile.spacing
  force: should
  declared: spacing_declared
  when: has_spacing
  parts:
    - {when: not pile.end_bearing, require: sa >= 3*pile_d}
    - {when: is_belled, require: sa >= 1.5*tip_d}  # which leaves bells over 2 m their clear metre
    - {when: pile.end_bearing or sa < tip_d, require: sa >= tip_d, force: shall, note: {zh: 桩身或扩底不得相互重叠。, en: Shafts and bells must not overlap.}}
    - when: caps_partly_placed and not given(sa)
      undetermined: {zh: 只有部分承台给出了坐标，承台之间的桩距无法确定。, en: "Only some caps have coordinates, so the spacing between caps is unknown."}
      needs: caps.x

- clause: "8.5.3"
  title: {zh: 扩底直径, en: Diameter of the bell}
  subject: cap
  scope: is_belled
  provenance: secondary
  check: pile.bell
  force: shall
  require: tip_d <= 3*pile_d

- clause: "8.5.3"
  title: {zh: 桩端进入持力层的深度, en: Embedment in the bearing layer}
  subject: cap
  provenance: secondary
  check: pile.embedment
  force: should
  require: hb >= (0.5[m] if tip_kind == "rock" else pile_d)

- clause: "8.5.3"
  title: {zh: 桩身混凝土强度等级, en: Grade of the pile's concrete}
  subject: cap
  scope: not is_steel
  provenance: secondary
  check: pile.concrete
  force: shall
  unit: MPa
  parts:
    - {when: not is_cast, require: 'concrete_grade.fcu(pile.concrete) >= least_pile_concrete.fcu("pipe" if is_prestressed else "precast")'}
    - {when: is_cast, require: concrete_grade.fcu(pile.concrete) >= least_pile_concrete.fcu(pile.method), provenance: unverified}
    - {when: pile.method == "slurry_bored", require: "concrete_grade.fcu(pile.concrete) <= 40[MPa]", force: should, provenance: unverified}

- clause: "8.5.3"
  title: {zh: 桩身配筋率, en: Steel ratio of the pile}
  subject: cap
  scope: not is_steel
  provenance: secondary
  check: pile.steel_ratio
  force: should
  declared: known(As_pile) or known(pile.prestress_area)
  unit: "%"
  parts:
    - when: is_cast
      require: As_pile/Aps >= cast_pile_steel.ratio(pile_d)
      note: {zh: 条文只给出 0.2%～0.65% 的范围，按桩径 300～2000 mm 线性内插。, en: "The code gives only the range 0.2 % to 0.65 %, which is interpolated from 2000 mm down to 300 mm."}
    - {when: not is_cast and not is_prestressed, require: As_pile/Aps >= (0.006 if is_jacked else 0.008)}
    - {when: not is_cast and is_prestressed, require: "(pile.prestress_area + (As_pile if known(As_pile) else 0[mm2]))/Aps >= 0.005", provenance: unverified}

- clause: "8.5.3"
  title: {zh: 钢筋笼长度, en: Length of the cage}
  subject: cap
  scope: is_cast
  provenance: secondary
  values:
    needs_full_cage: {title: {zh: 应通长配筋, en: The cage must run the whole length}, type: flag, formula: is_pulled or is_on_slope or pile.end_bearing and tip_in_rock or known(seismic_intensity) and seismic_intensity >= 8}
  check: pile.cage
  force: shall
  declared: known(pile.cage_length)
  parts:
    - {when: not cage_is_short or needs_full_cage, require: pile.cage_length >= pile.length}
    - {when: cage_is_short and (is_soft_shaft or liquefies), require: "pile.cage_length >= min(layer.bottom - d, pile.length)"}
    - {require: pile.cage_length >= 2/3*pile.length, force: should}

- clause: "8.5.3"
  title: {zh: 桩身主筋的保护层, en: Cover to the pile's bars}
  subject: cap
  scope: not is_steel
  provenance: secondary
  check: pile.cover
  force: shall
  declared: known(pile.cover)
  unit: mm
  require: pile.cover >= ((55[mm] if building.corrosive else 50[mm]) if is_cast else 35[mm] if is_hollow and is_prestressed else 45[mm])

- clause: "8.5.3"
  title: {zh: 桩嵌入承台的长度, en: Length of pile within the cap}
  subject: cap
  provenance: unverified
  check: pile.head_embedment
  force: shall
  declared: known(pile.head_embedment)
  unit: mm
  require: pile.head_embedment >= 50[mm]

- clause: "8.5.3"
  title: {zh: 桩顶主筋锚入承台的长度, en: Anchorage of the pile's bars in the cap}
  subject: cap
  provenance: unverified
  check: pile.bar_anchorage
  force: shall
  declared: known(pile.bar_anchorage)
  unit: mm
  require: pile.bar_anchorage >= (30 if known(pile.steel) and pile.steel == "HPB300" else 35)*pile.bar_diameter

- clause: "8.5.3"
  title: {zh: 耐久性要求的灌注桩混凝土强度等级, en: Concrete grade of a cast pile for durability}
  subject: cap
  scope: is_cast
  provenance: unverified
  check: pile.durability
  force: shall
  declared: known(building.exposure) or building.corrosive
  unit: MPa
  require: concrete_grade.fcu(pile.concrete) >= (30[MPa] if building.corrosive or building.exposure != "class_2a" else 25[MPa])
