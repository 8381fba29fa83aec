# A figure below the range is on the safe side, so only one above it is pointed out.
- clause: "5.3.5"
  title: {zh: 侧阻力、端阻力与表5.3.5的对照, en: Resistances against tables 5.3.5}
  subject: cap
  scope: pile.method != "driven_cast" and tests_made == 0
  provenance: text
  values:
    table_pile:
      title: {zh: 表5.3.5中的桩型, en: Type of pile in tables 5.3.5}
      choices: [precast, slurry, dry]
      formula: '"slurry" if pile.method == "slurry_bored" else "dry" if pile.method in ("dry_bored", "hand_dug") else "precast"'
    table_state:
      title: {zh: 土的状态指标, en: Index of the soil's state}
      reported: false
      formula: >-
        layer.IL if layer.kind in ("clay", "silty_clay") else layer.e if layer.kind == "silt" else layer.aw if layer.kind == "red_clay" else 0
    qsik_high:
      title: {zh: 表列侧阻力的高值, en: High end of the usual shaft resistance}
      unit: kPa
      reported: false
      formula: >-
        usual_shaft.high_precast(layer.kind, table_state) if table_pile == "precast"
        else usual_shaft.high_slurry(layer.kind, table_state) if table_pile == "slurry" else usual_shaft.high_dry(layer.kind, table_state)
    qpk_high: {title: {zh: 表列端阻力的高值, en: High end of the usual tip resistance}, unit: kPa, reported: false, formula: "usual_tip.high(table_pile, layer.kind, table_state, pile.length)"}
    shaft_in_table:
      title: {zh: 侧阻力可与表对照, en: The table has a shaft resistance for the layer}
      type: flag
      formula: known(layer.qsik*shaft_length*qsik_high) and layer.qsik > 0[kPa] and shaft_length > 0[m]
    # Large dry piles have a table of their own, 5.3.6-1.
    tip_in_table:
      title: {zh: 端阻力可与表对照, en: The table has a tip resistance for the layer}
      type: flag
      formula: known(layer.qpk*qpk_high*tip_depth*tip_d) and at_tip and not (table_pile == "dry" and tip_d >= 0.8[m])
  check: pile.usual_resistance
  force: should
  parts:
    - {when: shaft_in_table, require: layer.qsik <= qsik_high}
    - {when: tip_in_table, require: layer.qpk <= qpk_high}
