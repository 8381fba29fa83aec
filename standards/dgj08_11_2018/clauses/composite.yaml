- clause: "7.5.1"
  title: {zh: 沉降控制复合桩基的桩型, en: Piles that only control settlement}
  subject: cap
  scope: &composite settlement_controlled
  provenance: text
  check: composite.pile_size
  force: should
  parts:
    - require: pile.method == "precast" and known(pile.side)
    - require: pile_d <= 250[mm]
    - require: pile.length/pile_d >= 80
    - require: pile.length/pile_d <= 100

- clause: "7.5.2"
  title: {zh: 复合桩基的承台面积, en: Area of the cap}
  subject: cap
  scope: *composite
  provenance: text
  under: standard
  values:
    eta_cap:
      title: {zh: 承台面积系数, en: Factor on the cap's area}
      printed: η
      plausible: [1, 3]
      range: {low: "1.5", high: "1.7", safe: low, check: composite.area_factor}
  check: composite.area
  force: shall
  require: A >= (load.F + Gk)/(eta_cap*fd)

- clause: "7.5.3"
  title: {zh: 复合桩基的桩身强度, en: Shaft strength at the pile's ultimate load}
  subject: cap
  scope: *composite
  provenance: text
  values:
    Rk:
      title: {zh: 单桩极限承载力标准值, en: Ultimate capacity of one pile}
      unit: kN
      plausible: [20, 200000]
      formula: pile.Rk_test if known(pile.Rk_test) else Rsk + Rpk
    psi_composite:
      title: {zh: 复合桩基的桩身强度系数, en: Strength factor of the shaft}
      plausible: [0.3, 1]
      range: {low: "0.65", high: "0.80", safe: low, check: composite.shaft_factor}
  check: composite.shaft
  force: shall
  require: Rk <= psi_composite*concrete_table.fc(pile.concrete)*Aps

- clause: "7.5.5"
  title: {zh: 复合桩基的整体承载力, en: Capacity of cap and piles together}
  subject: cap
  scope: *composite
  provenance: text
  values:
    gamma_R:
      title: {zh: 整体抗力分项系数, en: Overall resistance factor}
      plausible: [1, 4]
      range: {low: "2.0", high: "2.2", safe: high, check: composite.resistance_factor}
  check: composite.capacity
  force: shall
  parts:
    - {under: standard, require: load.F + Gk <= (A*fk + count*Rk)/gamma_R}
    - under: standard
      when: Mx_base != 0[kN*m] or My_base != 0[kN*m] or load.F + Gk < 0[kN]
      undetermined: {zh: 7.5.5 只验算轴心受压；弯矩或上拔须另行验算。, en: 7.5.5 covers central compression only. Check moment or uplift by other means.}
    - under: seismic
      when: known(load.F)
      undetermined: {zh: 未涵盖复合桩基的抗震验算。, en: Seismic checks of this kind of foundation are not covered.}
