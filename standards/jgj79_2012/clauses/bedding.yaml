- clause: "7.2.2, 7.3.1, 7.4.6, 7.5.2, 7.7.2, 7.9.5"
  title: {zh: 褥垫层的厚度, en: Thickness of the bedding}
  subject: footing
  scope: has_columns
  provenance: text
  values:
    on_collapsible: {title: {zh: 处理范围内有湿陷性土, en: Collapsible soil is treated}, type: flag, formula: "any_over(layers, is_treated_layer and is_collapsible)"}
    bedding_least:
      title: {zh: 褥垫层厚度的下限, en: Least thickness of the bedding}
      unit: mm
      reported: false
      cases:
        - {when: has_two_types, formula: "300[mm] if on_collapsible else treatment.diameter/2"}
        - {when: is_cfg, formula: 0.4*treatment.diameter}
        - formula: usual_bedding.least(treatment.method)
    bedding_most:
      title: {zh: 褥垫层厚度的上限, en: Greatest thickness of the bedding}
      unit: mm
      reported: false
      formula: 0.6*treatment.diameter if is_cfg else usual_bedding.most(treatment.method)
  check: treatment.bedding
  force: should
  declared: known(treatment.bedding)
  parts:
    - {when: is_cfg, clause: "7.7.2", title: {zh: CFG 桩须设褥垫层, en: CFG piles have a bedding}, force: shall, require: "treatment.bedding != 0[mm]"}
    - {when: has_two_types, clause: "7.9.5", require: &thick treatment.bedding >= bedding_least}
    - {when: is_cfg and not has_two_types, clause: "7.7.2", require: *thick}
    - {when: is_cfg and not has_two_types, clause: "7.7.2", require: &thin treatment.bedding <= bedding_most}
    - {when: is_mixed and not has_two_types, clause: "7.3.1", require: *thick}
    - {when: is_mixed and not has_two_types, clause: "7.3.1", require: *thin}
    - {when: &jet treatment.method == "jet" and not has_two_types, clause: "7.4.6", require: *thick}
    - {when: *jet, clause: "7.4.6", require: *thin}
    - {when: is_stone, clause: "7.2.2", require: *thick}
    - {when: is_stone, clause: "7.2.2", require: *thin}
    - {when: is_compaction_pile, clause: "7.5.2", force: shall, require: *thick}
    - {when: is_compaction_pile, clause: "7.5.2", force: shall, require: *thin}

- clause: "7.3.1, 7.4.6, 7.7.2"
  title: {zh: 褥垫层的最大粒径, en: Largest grain in the bedding}
  subject: footing
  scope: is_bonded
  provenance: text
  check: treatment.bedding_grain
  force: should
  declared: known(treatment.bedding_grain)
  unit: mm
  parts:
    - {when: is_cfg, clause: "7.7.2", require: "treatment.bedding_grain <= 30[mm]"}
    - {when: not is_cfg, clause: "7.3.1, 7.4.6", require: "treatment.bedding_grain <= 20[mm]"}

- clause: "7.2.2, 7.3.1, 7.4.6, 7.5.2, 7.7.3"
  title: {zh: 褥垫层的夯填度或压实系数, en: Compaction of the bedding}
  subject: footing
  scope: has_columns
  provenance: text
  check: treatment.bedding_compaction
  force: shall
  declared: known(treatment.bedding_ratio) or known(treatment.bedding_compaction)
  parts:
    - {when: is_cfg, clause: "7.7.3", require: &tamped treatment.bedding_ratio <= 0.9}
    - {when: is_bonded and not is_cfg, clause: "7.3.1, 7.4.6", require: *tamped}
    - {when: is_stone, clause: "7.2.2", require: *tamped}
    - {when: is_compaction_pile, clause: "7.5.2", require: treatment.bedding_compaction >= 0.95}
