- clause: "6.3.3"
  title: {zh: 强夯的有效加固深度, en: Effective depth of dynamic compaction}
  subject: footing
  scope: is_tamped
  provenance: text
  values:
    tamped_kind:
      title: {zh: 查表6.3.3-1所用的土类, en: Kind of soil for table 6.3.3-1}
      choices: [coarse, fine]
      formula: '"coarse" if all_over(layers, layer.top >= tamping_depth.most("coarse", treatment.energy) or is_coarse_layer) else "fine"'
    is_coarse_layer:
      title: {zh: 为碎石土或砂土, en: Is gravel or sand}
      type: flag
      formula: >-
        (layer.made_of if known(layer.made_of) else soil_kind)
        in ("silty_sand", "fine_sand", "medium_sand", "coarse_sand", "gravelly_sand", "gravel", "cobble", "rock")
    tamped_depth:
      title: {zh: 有效加固深度, en: Effective depth}
      unit: m
      plausible: [0.5, 40]
      cases:
        - {when: known(treatment.trial_depth), formula: treatment.trial_depth}
        - when: known(treatment.energy) and not known(tamping_depth.least("fine", treatment.energy))
          undetermined: {zh: 夯击能超出表6.3.3-1的范围，有效加固深度须由试验确定。, en: "The energy is beyond table 6.3.3-1, so the effective depth comes from trials."}
          needs: treatments.trial_depth
        - formula: tamping_depth.least(tamped_kind, treatment.energy)
          assumed: {zh: 没有试夯结果，有效加固深度取表6.3.3-1的低值。, en: "With no trial, the low end of table 6.3.3-1 is tried."}
          needs: treatments.trial_depth
  check: tamping.depth
  force: shall
  declared: known(treatment.depth)
  parts:
    - require: treatment.depth <= tamped_depth
    - when: not known(treatment.trial_depth) and not given(tamped_depth) and known(tamped_depth)
      require: treatment.depth <= tamping_depth.most(tamped_kind, treatment.energy)

- clause: "6.3.3"
  title: {zh: 最后两击的平均夯沉量, en: Penetration of the last two blows}
  subject: footing
  scope: is_tamped
  provenance: text
  values:
    final_set_most:
      title: {zh: 最后两击平均夯沉量的限值, en: Limit on the last two blows}
      unit: mm
      reported: false
      plausible: [1, 1000]
      formula: tamping_set.most(treatment.energy)
  check: tamping.final_set
  force: should
  declared: known(treatment.final_set)
  require: treatment.final_set <= final_set_most

- clause: "6.3.3"
  title: {zh: 强夯的处理范围, en: Extent of dynamic compaction}
  subject: footing
  scope: is_tamped
  provenance: text
  check: tamping.width
  declared: known(width_treated) or liquefiable_below > 0[m]
  parts:
    - {force: shall, require: "width_treated >= 3[m]"}
    - {when: "liquefiable_below > 0[m]", force: shall, require: "width_treated >= 5[m]"}
    - {force: should, require: width_treated >= treated_depth/2}

- clause: "6.3.3"
  title: {zh: 夯击遍数与夯点间距, en: Passes and their spacing}
  subject: footing
  scope: is_tamped
  provenance: text
  check: tamping.passes
  force: should
  declared: known(treatment.point_passes) or known(treatment.full_passes) or known(treatment.tamper_diameter)
  parts:
    - require: treatment.point_passes >= 2
    - require: treatment.point_passes <= 4
    - require: treatment.full_passes >= 2
    - {when: known(treatment.tamper_diameter), require: treatment.spacing >= 2.5*treatment.tamper_diameter}
    - {when: known(treatment.tamper_diameter), require: treatment.spacing <= 3.5*treatment.tamper_diameter}
