- clause: summation
  title: {zh: 土的自重应力, en: Overburden down the log}
  subject: [footing, cap]
  provenance: text
  values:
    is_bedrock: {title: {zh: 为基岩, en: Is bedrock}, type: flag, formula: known(layer.kind) and layer.kind == "rock"}
    water_in_layer: {title: {zh: 层内的水位, en: Water level within the layer}, unit: m, reported: false, formula: "clip(borehole.water_depth, layer.top, layer.bottom)"}
    stress_at_water: {title: &overburden {zh: 有效自重应力, en: Effective overburden}, unit: kPa, reported: false, formula: overburden(water_in_layer)}
    stress_at_bottom: {title: *overburden, unit: kPa, reported: false, formula: overburden(layer.bottom)}

# What each member puts on the ground. A code replaces the ones that it rules on.
- clause: summation
  title: {zh: 作用于地基的附加荷载, en: Load added to the ground}
  subject: [footing, cap]
  provenance: text
  values:
    P_added:
      title: {zh: 准永久组合下基底的附加荷载, en: Lasting load at the base less the overburden}
      unit: kN
      per_metre: true
      reported: false
      formula: max(max_over(quasi_permanent, load.F) + Gk - pc*A, 0[kN])
    as_block: {title: {zh: 桩基按实体深基础计算, en: The pile group is taken as a block}, type: flag, formula: known(pile) and options.pile_settlement != "mindlin"}
    loads_piles: {title: {zh: 荷载经各桩传给地基, en: The load acts pile by pile}, type: flag, formula: known(pile) and not as_block}
    loads_area: {title: {zh: 荷载按面荷载作用, en: The load acts over an area}, type: flag, formula: not loads_piles}
    area_is_round: {title: {zh: 荷载面为圆形, en: The area is round}, type: flag, formula: shape == "circle"}
    area_lx: {title: &side {zh: 荷载面的边长, en: Side of the loaded area}, unit: m, reported: false, formula: sqrt(pi)*diameter/2 if area_is_round else lx}
    # A strip is endless. Ten kilometres is as good.
    area_ly: {title: *side, unit: m, reported: false, formula: "area_lx if area_is_round else 10000[m] if is_strip else ly"}
    area_depth: {title: {zh: 荷载面的深度, en: Depth of the loaded area}, unit: m, reported: false, formula: d + pile.length if as_block else d}
    P_area: {title: {zh: 面荷载的合力, en: Load carried by the area}, unit: kN, reported: false, formula: P_added}
    area_pressure: {title: {zh: 附加压力, en: Added pressure}, unit: kPa, printed: p0, reported: false, formula: P_area/(A if is_strip else area_lx*area_ly)}

- clause: summation
  title: {zh: 作用于各桩的附加荷载, en: Load added by each pile}
  subject: cap
  provenance: text
  values:
    load_per_pile:
      title: {zh: 单桩附加荷载, en: Added load on one pile}
      unit: kN
      printed: Q
      reported: false
      formula: P_added/count
    tip_share: {title: {zh: 桩端分担的荷载比例, en: Share of the load at the tip}, printed: α, plausible: [0, 1]}
    soil_poisson: {title: {zh: 土的泊松比, en: Poisson's ratio of the soil}, printed: μ, plausible: [0.1, 0.5]}
