- clause: "7.1.4"
  title: {zh: 桩端持力层, en: Layer under the tips}
  subject: cap
  provenance: text
  values:
    tip_in_muck: {title: {zh: 桩端位于淤泥质土中, en: The tip is in mucky soil}, type: flag, formula: 'first_over(layers, layer.kind, where=at_tip) in ("mud", "muddy", "peat")'}
    tip_in_firm_soil:
      title: {zh: 桩端位于砂土、粉土或 IL ≤ 0.5 的黏性土中, en: "The tip is in sand, silt or clay that may be firm"}
      type: flag
      formula: not tip_in_muck and first_over(layers, not known(layer.IL) or layer.IL <= 0.5, where=at_tip)
  check: pile.embedment
  force: shall
  parts:
    - require: not tip_in_muck
    - {when: not is_cast and tip_in_firm_soil, require: "hb >= 0.5[m]"}
    - {when: not is_cast and tip_in_firm_soil, require: hb >= (1.5 if tip_in_sand else 2)*pile_d, force: should}

- clause: "7.1.5"
  title: {zh: 桩的最小中心距, en: Pile spacing}
  subject: cap
  provenance: text
  values:
    sa: {title: {zh: 最小桩中心距, en: Least pile spacing}, unit: m, plausible: [0.1, 1000], formula: least_spacing()}
  check: pile.spacing
  force: shall
  when: count > 1 or known(sa)
  parts:
    - require: sa >= 3*pile_d
    - {when: 'pile.method in ("precast", "pipe")', require: sa >= 3.5*pile_d, force: should}
    - {when: is_belled, require: sa >= 1.5*tip_d, force: should}
    - {when: settlement_controlled, require: sa >= 5*pile_d, force: should, clause: "7.5.1"}

- clause: "7.1.8"
  title: {zh: 柱下承台的桩数, en: Number of piles under a column}
  subject: cap
  scope: shape == "pad"
  provenance: text
  check: cap.pile_count
  force: should
  require: count >= 3

- clause: "7.1.11"
  title: {zh: 灌注桩的直径与混凝土, en: Diameter and concrete of cast piles}
  subject: cap
  scope: is_cast
  provenance: text
  check: pile.concrete
  force: shall
  parts:
    - {require: "concrete_grade.fcu(pile.concrete) >= 30[MPa]", unit: MPa}
    - {when: pile.method == "slurry_bored", require: "concrete_grade.fcu(pile.concrete) <= 45[MPa]", unit: MPa, force: should}
    - {require: "pile_d >= 550[mm]", force: should}

- clause: "7.3.5"
  title: {zh: 边桩中心至承台边缘的距离, en: From the edge piles to the cap's edge}
  subject: cap
  provenance: text
  values:
    edge_distance:
      title: {zh: 桩中心至承台边缘的最小距离, en: Least distance from a pile's centre to the edge}
      unit: m
      formula: >-
        min_over(positions, diameter/2 - hypot(position.x, position.y) if shape == "circle"
        else min(lx/2 - abs(position.x), ly/2 - abs(position.y)))
  check: cap.edge_distance
  force: should
  require: edge_distance >= max(pile_d, pile_d/2 + 150[mm])

- clause: "7.3.5"
  title: {zh: 承台的最小宽度, en: Width of the cap}
  subject: cap
  provenance: text
  check: cap.width
  force: shall
  parts:
    - require: min(Lx, Ly) >= 2*pile_d
    - {require: "min(Lx, Ly) >= 500[mm]", force: should}

- clause: "7.3.5"
  title: {zh: 承台混凝土强度等级, en: Grade of the cap's concrete}
  subject: cap
  provenance: text
  check: cap.concrete
  force: shall
  unit: MPa
  require: concrete_grade.fcu(concrete) >= 30[MPa]

- clause: "7.3.5"
  title: {zh: 承台埋置深度, en: Depth of the cap}
  subject: cap
  provenance: text
  check: cap.embedment
  declared: known(building.height)
  force: should
  require: d >= building.height/(15 if settlement_controlled else 18)
