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
