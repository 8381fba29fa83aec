- clause: "8.3.1"
  title: {zh: 可不作抗震承载力验算的建筑, en: Buildings exempt from the seismic checks}
  subject: [footing, cap]
  replaces: basis
  provenance: text
  values:
    is_exempt_type:
      title: {zh: 属于可免验算的建筑类型, en: Is of an exempt type}
      type: flag
      formula: >-
        building.structure == "masonry" or building.structure == "bent" and building.storeys == 1
        or building.structure == "frame" and building.storeys <= 8 and building.height <= 24[m]
    # Only loose fill ends the exemption. A log seldom says how loose, so any fill under the base does.
    ends_exemption:
      title: {zh: 该层使建筑不得免验算, en: The layer ends the exemption}
      type: flag
      cases:
        - {when: known(pile), formula: 'is_liquefiable or layer.top <= d and is_muck or at_base and soil_kind == "fill"'}
        - formula: >-
            building.structure != "masonry" and layer.bottom > d and layer.top < d + zone_depth
            and (is_muck or soil_kind == "fill" or known(liquefaction_ratio) and liquefaction_ratio < 1)
    seismic_check_due:
      title: {zh: 须作抗震承载力验算, en: Needs the seismic check}
      type: flag
      formula: >-
        any_over(seismic, known(load.F)) or known(pile) and has_liquefaction
        or known(seismic_intensity) and seismic_intensity >= 7 and (not is_exempt_type or any_over(layers, ends_exemption))
