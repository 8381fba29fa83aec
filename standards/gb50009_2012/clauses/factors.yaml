# GB 55001 takes these over, and replaces those that it changed.
- clause: "3.2.4"
  title: {zh: 荷载分项系数, en: Partial factors on loads}
  subject: [footing, cap]
  provenance: text
  under: actions
  values:
    by_gb50009:
      title: {zh: 按 GB 50009 组合, en: Combined by GB 50009}
      type: flag
      formula: known(options.load_code) and options.load_code == "gb50009"
    gamma_G:
      title: {zh: 永久作用分项系数, en: Factor on unfavourable permanent load}
      reported: false
      plausible: [1, 1.5]
      formula: "1.35"
    gamma_Q:
      title: {zh: 可变作用分项系数, en: Factor on variable load}
      reported: false
      formula: 1.3 if is_heavy_floor else 1.4
    floor_use:
      title: {zh: 楼屋面用途, en: Use of the floor or roof}
      choices: [dwelling, office, classroom, canteen, hall, shop, store, plant, car_park, fire_engine, roof, roof_with_access, roof_garden, industrial, heavy_industrial]
      formula: load.use if known(load.use) else building.use
    is_heavy_floor:
      title: {zh: 标准值大于 4 kPa 的工业楼面, en: An industrial floor loaded beyond 4 kPa}
      type: flag
      formula: load.action == "live" and known(floor_use) and floor_use == "heavy_industrial"

- clause: "3.2.5"
  title: {zh: 设计使用年限调整系数, en: Working-life factor}
  subject: [footing, cap]
  provenance: text
  under: actions
  values:
    gamma_L:
      title: {zh: 设计使用年限调整系数, en: Working-life factor}
      reported: false
      cases:
        - {when: load.action != "live", formula: "1"}
        # A load whose size is controlled does not shrink with the working life. Keeping the rise is the safe side.
        - {when: "life_factors.gamma_L(building.working_life) < 1 and may_be_controlled", formula: "1"}
        - formula: life_factors.gamma_L(building.working_life)
    may_be_controlled:
      title: {zh: 荷载大小可能是可控制的, en: The size of the load may be controlled}
      type: flag
      formula: not known(floor_use) or floor_use in ("store", "plant", "car_park", "fire_engine", "industrial", "heavy_industrial")

- clause: "5.1.2"
  title: {zh: 活荷载折减, en: Reduction of live load}
  subject: [footing, cap]
  provenance: text
  under: actions
  values:
    reduces_by_storeys:
      title: {zh: 可按楼层折减, en: May be reduced by storeys}
      type: flag
      formula: floor_use in ("dwelling", "office")
    variable_share:
      title: {zh: 可变荷载的计入比例, en: Share of a variable load that counts}
      reported: false
      cases:
        - {when: load.action == "earthquake", formula: "0"}
        - when: load.action == "live" and known(options.live_load_reduction) and options.live_load_reduction and reduces_by_storeys
          formula: storey_reduction.factor(building.storeys)
          note: {zh: 活荷载按该构件承担建筑的全部楼层折减。, en: The live load is reduced as if the member carried every storey of the building.}
        - formula: "1"

- clause: "5.1.1, 5.3.1, 7.1.5, 8.1.4"
  title: {zh: 组合值系数与准永久值系数, en: Combination and quasi-permanent factors}
  subject: [footing, cap]
  provenance: text
  under: actions
  values:
    psi_combination:
      title: {zh: 组合值系数, en: Combination factor}
      printed: ψc
      reported: false
      cases:
        - {when: known(load.psi_c), formula: load.psi_c}
        - {when: load.action == "wind", formula: "0.6"}
        - {when: load.action == "snow", formula: "0.7"}
        - {when: load.action != "live", formula: "0"}
        - when: not known(floor_use)
          formula: live_factors.psi_c("store")
          needs: building.use
          assumed: {zh: 未给出楼面用途，活荷载的 ψc 取表中最大值。, en: "The floor's use is not given, so its live load takes the highest ψc of the table."}
        - when: floor_use in ("industrial", "heavy_industrial")
          formula: "1"
          needs: loads.psi_c
          assumed: {zh: 工业楼面的 ψc 未给出，活荷载全额计入。, en: "An industrial floor's ψc is not given, so its live load counts in full."}
        - formula: live_factors.psi_c(floor_use)
    psi_q_live:
      title: {zh: 活荷载的准永久值系数, en: Quasi-permanent factor of a live load}
      reported: false
      formula: live_factors.psi_q(floor_use)
    # No stand-in is safe: more load can lessen a difference in settlement, a tilt or an eccentricity.
    psi_lasting:
      title: {zh: 准永久值系数（不计风与地震）, en: "Quasi-permanent factor, without wind or earthquake"}
      printed: ψq
      reported: false
      cases:
        - {when: 'load.action not in ("live", "snow")', formula: "0"}
        - {when: known(load.psi_q), formula: load.psi_q}
        - {when: "load.F == 0[kN] and hypot(load.Mx, load.My) == 0[kN*m] and hypot(load.Vx, load.Vy) == 0[kN]", formula: "0"}
        - {when: load.action == "snow", formula: snow_factors.psi_q(building.snow_zone)}
        - when: floor_use in ("industrial", "heavy_industrial")
          undetermined: {zh: 工业楼面活荷载的 ψq 须按实际情况给出。, en: An industrial floor's live load needs its own ψq.}
          needs: loads.psi_q
        - formula: psi_q_live
