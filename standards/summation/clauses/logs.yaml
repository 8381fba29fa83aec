- clause: summation
  title: {zh: 钻孔中的土层, en: The logs that are summed down}
  subject: [footing, cap]
  provenance: text
  values:
    water_in_layer: {title: {zh: 层内的水位, en: Water level within the layer}, unit: m, reported: false, formula: "clip(borehole.water_depth, layer.top, layer.bottom)"}
    nearby_is_rock: {title: {zh: 为岩层, en: Is rock}, type: flag, formula: known(nearby_layer.kind) and nearby_layer.kind == "rock"}
    nearby_is_soil: {title: {zh: 为土层, en: Is soil}, type: flag, formula: 'known(nearby_layer.kind) and not nearby_layer.kind in ("rock", "weathered_rock")'}
    nearby_buoyant: {title: {zh: 浮重度, en: Buoyant unit weight}, unit: kN/m3, printed: γ′, reported: false, formula: nearby_layer.gamma_sat - gamma_w}
    moduli_by_range: {title: {zh: 有压缩试验时按实际压力段取模量, en: "Where tests allow, Es is for the actual range of stress"}, type: flag, formula: "True"}
    spans_boreholes: {title: {zh: 基底范围涉及多个钻孔, en: Stands over several boreholes}, type: flag, formula: "any_over(nearby_layers, True)"}
