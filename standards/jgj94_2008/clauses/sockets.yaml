- clause: "5.3.9"
  title: {zh: 嵌岩桩, en: Piles socketed in rock}
  subject: cap
  scope: is_socketed
  replaces: jgj94_2008
  provenance: text
  values:
    frk: {title: {zh: 岩石饱和单轴抗压强度, en: Rock strength}, unit: MPa, plausible: [0.1, 400], formula: "first_over(layers, layer.frk, where=at_tip)"}
    hardness: {title: {zh: 软岩与硬岩之间的内插比例, en: Share of the way from soft to hard rock}, reported: false, formula: "clip((frk - 15[MPa])/15[MPa], 0, 1)"}
    zeta_r:
      title: {zh: 嵌岩段侧阻和端阻综合系数, en: Socket factor}
      plausible: [0.3, 2.1]
      formula: >-
        (1.2 if (is_grouted if pile.method == "slurry_bored" else pile.clean_base) else 1)*(
        soft_socket.zeta_r(hb/pile_d) if hardness == 0 else hard_socket.zeta_r(hb/pile_d) if hardness == 1
        else (1 - hardness)*soft_socket.zeta_r(hb/pile_d) + hardness*hard_socket.zeta_r(hb/pile_d))
    Qsk:
      title: {zh: 总极限侧阻力标准值, en: Ultimate shaft resistance}
      unit: kN
      plausible: &force [0, 500000]
      formula: u*sum_over(layers, q_shaft*friction_length, where=friction_length > 0[m] and not at_tip)
    Qrk: {title: {zh: 嵌岩段总极限阻力标准值, en: Ultimate resistance of the socket}, unit: kN, plausible: *force, formula: zeta_r*frk*A_outer}

- clause: "5.3.9"
  title: {zh: 嵌岩公式的适用范围, en: Range of the socket formula}
  subject: cap
  scope: is_socketed and tests_made == 0 and any_over(layers, at_tip and known(pile_rock_intactness) and pile_rock_intactness not in ("intact", "fairly_intact"))
  replaces: jgj94_2008
  provenance: text
  values:
    Quk:
      title: {zh: 单桩竖向极限承载力标准值, en: Ultimate capacity of one pile}
      unit: kN
      plausible: [0, 500000]
      cases:
        - undetermined:
            zh: 嵌岩公式只适用于完整、较完整的基岩。请按 qsik、qpk 估算（不输入 frk），或输入静载试验。
            en: The socket formula is for intact and fairly intact rock. Use qsik and qpk in place of frk, or enter load tests.
          needs: pile_tests
