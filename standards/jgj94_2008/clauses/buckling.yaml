- clause: "5.8.4"
  title: {zh: 压屈的条件, en: Where a pile can buckle}
  subject: cap
  provenance: text
  values:
    is_fluid:
      title: {zh: 桩周土极软, en: The layer is too soft to hold the shaft}
      type: flag
      formula: (known(layer.cu) and layer.cu < 10[kPa] or known(soil_fak) and soil_fak < 25[kPa]) and shaft_length > 0[m]
    can_buckle: {title: {zh: 须考虑压屈, en: Buckling must be allowed for}, type: flag, formula: "given(l_free) or has_liquefaction or any_over(layers, is_fluid)"}
    l_free:
      title: {zh: 桩的自由长度, en: Unsupported length}
      unit: m
      printed: l0
      plausible: [0, 150]
      reported: false
      provenance: unverified
      formula: sum_over(layers, shaft_length if is_fluid else liquefied_length, where=is_fluid or liquefies)

- clause: "5.8.4"
  title: {zh: 压屈计算长度, en: Buckling length}
  subject: cap
  scope: can_buckle
  provenance: text
  values:
    lc_short:
      title: {zh: 入土较浅时的计算长度, en: Buckling length with shallow embedment}
      unit: m
      reported: false
      formula: ((0.5 if is_socketed else 0.7) if is_two_way else (0.7 if is_socketed else 1.0))*pile.length
    lc:
      title: {zh: 桩身压屈计算长度, en: Buckling length}
      unit: m
      plausible: [0.5, 300]
      cases:
        - when: not known(bending_length)
          formula: lc_short
          needs: piles.m_soil
          assumed: {zh: 水平变形系数未知，按全桩长计算压屈长度。, en: "With no deformation coefficient, the buckling length is taken from the whole pile."}
        - {when: pile.length - l_free < 4*bending_length, formula: lc_short}
        - formula: (0.5 if is_two_way else 0.7)*(l_free + 4*bending_length)
    phi_pile:
      title: {zh: 桩身稳定系数, en: Stability factor}
      printed: φ
      plausible: [0.05, 1]
      formula: square_stability.phi(lc/pile_d) if known(pile.side) else round_stability.phi(lc/pile_d)

- clause: "5.8.4"
  title: {zh: 桩身压屈, en: Buckling of the shaft}
  subject: cap
  provenance: text
  under: basic
  check: pile.buckling
  force: shall
  declared: can_buckle
  require: N <= phi_pile*N_shaft
