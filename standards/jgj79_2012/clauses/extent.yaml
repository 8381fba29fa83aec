- clause: "7.2.2"
  title: {zh: 碎石桩的处理范围, en: Extent of stone columns}
  subject: footing
  scope: is_stone or second_is_stone and liquefiable_below > 0[m]
  provenance: text
  values:
    width_needed:
      title: &needed {zh: 基础边缘以外所需的处理宽度, en: Width to be treated beyond the base}
      unit: m
      plausible: [0, 200]
      # One row wholly outside the base takes a diameter.
      formula: max(liquefiable_below/2, 5[m]) if liquefiable_below > 0[m] else treatment.diameter
  check: treatment.width
  declared: is_placed or known(width_treated) or liquefiable_below > 0[m]
  parts:
    - {when: "liquefiable_below > 0[m]", force: shall, require: width_treated >= width_needed}
    - {force: should, require: width_treated >= width_needed}

- clause: "7.5.2"
  title: {zh: 挤密桩的处理范围, en: Extent of compaction piles}
  subject: footing
  scope: is_compaction_pile or second_is_compaction
  replaces: jgj79_2012
  provenance: text
  values:
    on_self_collapsing:
      title: {zh: 为自重湿陷性黄土场地, en: The loess collapses under its own weight}
      type: flag
      formula: any_over(layers, layer.bottom > d and (is_collapsible or soil_kind == "loess") and layer.collapsible == "self_weight")
    width_needed:
      title: *needed
      unit: m
      plausible: [0, 200]
      cases:
        - {when: treatment.whole_area, formula: "max(densified_depth/2, 2[m])"}
        - {when: on_self_collapsing, formula: "max(0.75*b_across, 1[m])"}
        - formula: max(0.25*b_across, 0.5[m])
  check: treatment.width
  declared: is_placed or known(width_treated)
  parts:
    - {when: treatment.whole_area, force: shall, require: "width_treated >= 2[m]"}
    - {when: treatment.whole_area, force: should, require: width_treated >= width_needed}
    - {when: not treatment.whole_area, force: shall, require: width_treated >= width_needed}
