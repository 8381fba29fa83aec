- clause: "5.4.7, 5.4.8"
  title: {zh: 冻胀与胀拔, en: Heave by frost or swelling}
  subject: cap
  provenance: text
  values:
    frost_heaves: {title: {zh: 有切向冻胀力, en: Frost grips the pile}, type: flag, formula: "any_over(layers, known(layer.qf))"}
    soil_swells: {title: {zh: 有胀切力, en: Swelling soil grips the pile}, type: flag, formula: "any_over(layers, known(layer.qe))"}
    heave_reach:
      title: {zh: 标准冻深或大气影响急剧层深度, en: "Standard frost depth, or depth of the active zone"}
      unit: m
      reported: false
      formula: building.z0 if not known(heave_depth) and not soil_swells and known(building.z0) else heave_depth
    N_heave:
      title: {zh: 冻胀力或胀拔力, en: Heave force on a pile}
      unit: kN
      plausible: [0, 100000]
      cases:
        - when: frost_heaves or soil_swells
          formula: >-
            u*max((1.0 if heave_reach <= 2[m] else 0.9 if heave_reach <= 3[m] else 0.8)*heave_reach
            *max_over(layers, layer.qf, where=layer.top < heave_reach) if frost_heaves else 0[kN/m],
            sum_over(layers, layer.qe*(min(layer.bottom, heave_reach) - max(layer.top, d)),
            where=layer.top < heave_reach and layer.bottom > d) if soil_swells else 0[kN/m])
        - {when: swelling_suspected, undetermined: &no_qe {zh: 场地有膨胀土，而各土层均未给出极限胀切力。, en: "The site has expansive soil, but no layer has `qe`."}, needs: soils.qe}
        - {undetermined: {zh: 各土层均未给出切向冻胀力或极限胀切力。, en: No layer has `qf` or `qe`.}, needs: soils.qf}
    anchorage_per_metre:
      title: {zh: 稳定土层中单位周长的抗拔侧阻力, en: Resistance per metre of perimeter in stable soil}
      unit: kN/m
      printed: Σλi·qsik·li
      reported: false
      formula: >-
        sum_over(layers, q_uplift*(min(layer.bottom, tip_depth) - max(layer.top, d, heave_reach)),
        where=min(layer.bottom, tip_depth) > max(layer.top, d, heave_reach))
    frost_reach: {title: {zh: 冻结深度, en: Depth of frost}, unit: m, reported: false, formula: building.frozen_thickness if known(building.frozen_thickness) else building.z0}
    frost_suspected:
      title: {zh: 冻深内的桩周土可能冻胀, en: Frost reaches soil around the shaft that may heave}
      type: flag
      formula: >-
        known(frost_reach) and frost_reach > d
        and any_over(layers, around_shaft and layer.top < frost_reach and not (known(pile_soil_heave) and pile_soil_heave == "non_heaving"))
    swelling_suspected:
      title: {zh: 桩周可能有膨胀土, en: The shaft may pass through expansive soil}
      type: flag
      formula: known(building.expansive_soil) and building.expansive_soil or any_over(layers, pile_soil_swells and around_shaft)
    heave_declared: {title: {zh: 须验算冻胀或胀拔, en: Frost or swelling is declared}, type: flag, formula: known(heave_depth) or frost_heaves or soil_swells}
  check: pile.heave
  force: shall
  declared: heave_declared or frost_suspected or swelling_suspected
  parts:
    - require: N_heave <= u*anchorage_per_metre/2 + NG + Gp
    - {when: count > 1 and heave_declared, require: N_heave <= ul*anchorage_per_metre/count/2 + NG + Ggp}
    # The force of one cause does not answer for the other.
    - when: soil_swells and not frost_heaves and frost_suspected and not given(N_heave)
      undetermined: {zh: 冻深内的桩周土可能冻胀，而各土层均未给出切向冻胀力。, en: "Frost may grip the shaft too, but no layer has `qf`."}
      needs: soils.qf
    - when: frost_heaves and not soil_swells and swelling_suspected and not given(N_heave)
      undetermined: *no_qe
      needs: soils.qe

- clause: "3.4.3"
  title: {zh: 冻胀或膨胀作用下的桩身受拉承载力, en: Shaft strength under heave}
  subject: cap
  scope: frost_heaves or soil_swells
  provenance: text
  values:
    gamma_heave:
      title: {zh: 冻胀力或胀拔力的分项系数, en: Load factor on heave}
      printed: γQ
      plausible: [1, 1.5]
      reported: false
      cases:
        - formula: "1.5"
          provenance: unverified
          note: {zh: 条文未给出分项系数，冻胀力或胀拔力按可变作用取 1.5。, en: "The clause has no load factor, so heave takes the 1.5 of a variable action."}
    N_heave_tension: {title: {zh: 桩身拉力设计值, en: Design tension in the shaft}, unit: kN, printed: N, reported: false, formula: building.gamma_0*(gamma_heave*N_heave - NG)}
  check: pile.heave_tension
  force: shall
  when: N_heave_tension > 0[kN]
  require: N_heave_tension <= N_steel

- clause: "3.4.3"
  title: {zh: 冻胀或膨胀深度内不计侧阻力, en: No friction in soil that heaves}
  subject: cap
  provenance: text
  values:
    friction_top:
      title: {zh: 开始计侧阻力的深度, en: Depth at which friction starts}
      unit: m
      printed: zs
      reported: false
      cases:
        - when: heave_declared
          formula: max(d, heave_reach)
          note: {zh: 冻深或大气影响急剧层范围内不计侧阻力。, en: No friction is counted within the frost depth or the active zone.}
        - formula: d
    Q_heave_zone:
      title: {zh: 该深度以上的极限侧阻力, en: Ultimate friction above that depth}
      unit: kN
      reported: false
      formula: u*sum_over(layers, q_shaft*(min(layer.bottom, friction_top) - max(layer.top, d)), where=min(layer.bottom, friction_top) > max(layer.top, d))

- clause: "3.4.3"
  title: {zh: 桩端进入冻深线或大气影响急剧层以下的深度, en: Depth of the tip below the frost line or active zone}
  subject: cap
  scope: heave_declared
  provenance: text
  check: pile.heave_embedment
  force: shall
  tolerance: 1 mm
  require: tip_depth - heave_reach >= max(4*pile_d, tip_d, 1.5[m])

- clause: "5.4.7"
  title: {zh: 切向冻胀力与表5.4.7-2的对照, en: Frost heave shear against table 5.4.7-2}
  subject: cap
  scope: frost_heaves
  provenance: text
  values:
    qf_low:
      title: {zh: 表列切向冻胀力的低值, en: Low end of the usual heave shear}
      unit: kPa
      reported: false
      formula: (1.1 if is_cast else 1)*heave_shear.low(soil_matter, pile_soil_heave)
  check: pile.usual_heave
  force: should
  when: known(layer.qf*qf_low)
  require: layer.qf >= qf_low
