- clause: "5.7.6"
  title: {zh: 自重湿陷性黄土场地的单桩承载力, en: Capacity of a pile in loess that collapses under its own weight}
  subject: cap
  # Of untested loess, JGJ 94 may already ask whether it drags, or have been told.
  scope: >-
    (on_collapsible_ground or not (downdrag_unanswered or known(negative_friction))
    and any_over(layers, is_untested_loess and around_shaft and not known(layer.xi_n))) and not surely(not on_self_weight_site)
  provenance: text
  under: standard
  values:
    loess_neutral_depth:
      title: {zh: 桩顶至中性点的深度, en: From the pile head to the neutral point}
      unit: m
      printed: z
      plausible: [0, 150]
      # A site can be known to collapse under its own weight though no layer says how deep.
      formula: min(self_weight_depth if any_over(layers, counted_delta_zs > 0) else collapsible_depth, pile.length)
    loess_friction:
      title: {zh: 桩侧平均负摩阻力特征值, en: Mean negative friction}
      unit: kPa
      printed: q̄sa
      plausible: [0, 100]
      formula: loess_drag.bored(site_collapse) if is_bored else loess_drag.driven(site_collapse)
    is_above_neutral: {title: {zh: 为中性点以上的桩周土层, en: Is around the shaft above the neutral point}, type: flag, formula: layer.bottom > d and layer.top < d + loess_neutral_depth}
    loess_lost_length:
      title: {zh: 中性点以上已计入承载力的桩长, en: Length above the neutral point that the capacity counts}
      unit: m
      printed: li
      reported: false
      cases:
        - {when: is_measured, formula: "clip(d + loess_neutral_depth - max(layer.top, d), 0[m], shaft_length)"}
        - formula: clip(d + loess_neutral_depth - max(layer.top, friction_top), 0[m], friction_length)
    loess_lost_friction:
      title: {zh: 中性点以上的极限侧阻力, en: Ultimate friction above the neutral point}
      unit: kN
      reported: false
      formula: u*sum_over(layers, unit_friction*(loess_lost_length + min(loess_lost_length, grouted_length)*grout_gain), where=is_above_neutral)
    Ra_soaked:
      title: {zh: 浸水后的单桩竖向承载力特征值, en: Characteristic capacity once the loess is soaked}
      unit: kN
      printed: Ra′
      plausible: [0, 250000]
      cases:
        - when: is_measured and surely(pile.soaked_test == "made")
          formula: Ra
          note: {zh: 承载力由浸水载荷试验确定，不再折减。, en: "The capacity is from a soaked test, and is not reduced."}
        - when: is_measured and any_over(layers, is_above_neutral and q_shaft == 0[kPa])
          undetermined:
            zh: 天然含水量下试验或指定的承载力含有中性点以上土层的侧阻力，而该层的 qsik 为 0，无法扣除。请给出其实际值。
            en: "A capacity in unsoaked ground includes the friction above the neutral point, which cannot be deducted while its `qsik` is 0. Enter the real figure."
          needs: soils.qsik
        - formula: max(Ra - loess_lost_friction/2 - u*loess_friction*loess_neutral_depth, 0[kN])
  check: pile.loess_drag
  force: shall
  when: on_self_weight_site
  parts:
    - require: Nk <= Ra_soaked
    - {when: given(Nkmax) or is_eccentric, require: Nkmax <= 1.2*Ra_soaked}

- clause: "5.7.7"
  title: {zh: 黄土中的下拉荷载, en: Downdrag in loess}
  subject: cap
  scope: on_collapsible_ground and surely(on_self_weight_site) and not has_downdrag
  replaces: [gb50007_2011, jgj94_2008]
  provenance: text
  values:
    # The formula of the group factor cannot be read. It is at most 1.
    eta_n:
      title: {zh: 负摩阻力群桩效应系数, en: Group factor on downdrag}
      plausible: [0.1, 1]
      cases:
        - {when: count == 1, formula: "1"}
        - formula: "1"
          needs: given.eta_n
          assumed: {zh: 下拉荷载未计群桩效应的折减。, en: The downdrag is not reduced for the group.}
    Qgn: {title: {zh: 下拉荷载, en: Downdrag}, unit: kN, plausible: [0, 500000], formula: 2*eta_n*u*loess_friction*loess_neutral_depth}

- clause: "5.7.6"
  title: {zh: 中性点以上不计正侧阻力, en: No friction holds above the neutral point}
  subject: cap
  scope: on_collapsible_ground and not surely(not on_self_weight_site)
  replaces: jgj94_2008
  provenance: text
  values:
    firm_friction:
      title: {zh: 单位周长的极限侧阻力, en: Ultimate friction per metre of perimeter}
      unit: kN/m
      printed: Σqsik·li
      reported: false
      cases:
        - {when: not on_self_weight_site, formula: firm_friction}
        - formula: >-
            min(firm_friction, sum_over(layers, q_shaft*clip(min(layer.bottom, tip_depth) - d - loess_neutral_depth, 0[m], shaft_length),
            where=shaft_length > 0[m] and not is_settling_fill))

# This standard answers for drag from loess, so JGJ 94 need not ask for a factor that loess reports do not give.
- clause: "5.7.5, 5.7.6"
  title: {zh: 其他可能产生负摩阻力的土层, en: Other soil that may drag}
  subject: cap
  scope: on_collapsible_ground
  replaces: basis
  provenance: text
  values:
    downdrag_suspected:
      title: {zh: 地层情况表明可能有负摩阻力, en: The log points to negative friction}
      type: flag
      formula: >-
        downdrag_suspected and any_over(layers, may_settle and not (collapses_when_wet or is_loess and not is_untested_loess)
        and (said_to_settle or is_liquefiable or is_untested_loess or soil_kind != "fill" or fill_depth > 3[m] or has_load_beside))

- clause: "5.7.3"
  title: {zh: 桩端应穿透的土层, en: Soil that the piles must pass through}
  subject: cap
  scope: on_collapsible_ground and not surely(not on_self_weight_site)
  replaces: gb55003_2021
  provenance: text
  values:
    must_be_passed:
      title: {zh: 为桩端应穿透的湿陷性黄土层, en: Is loess that the piles must pass through}
      type: flag
      cases:
        - {when: known(on_self_weight_site), formula: collapses_when_wet}
        - formula: surely(layer.collapsible == "self_weight") or collapses_when_wet and on_self_weight_site

- clause: "5.7.4"
  title: {zh: 单桩竖向静载荷浸水试验, en: Load test in soaked ground}
  subject: cap
  scope: on_collapsible_ground and collapsible_depth >= 10[m]
  provenance: text
  check: pile.soaked_test
  # The clause says "shall", and then allows an estimate where such a test is impracticable.
  force: should
  require: pile.soaked_test != "none"
  ask: {zh: 基底下湿陷性黄土层厚度不小于 10 m，请注明浸水载荷试验的要求，或说明确有困难的理由。, en: "The collapsible loess is 10 m thick or more. Please specify a soaked load test, or say why it is impracticable."}

- clause: "5.7.9"
  title: {zh: 自重湿陷性黄土中桩的配筋长度, en: Length of the cage in loess that collapses under its own weight}
  subject: cap
  scope: on_collapsible_ground and not surely(not on_self_weight_site) and not surely(not is_cast)
  provenance: text
  values:
    loess_cage_least:
      title: {zh: 纵向钢筋的最小长度, en: Least length of the main bars}
      unit: m
      reported: false
      cases:
        # The numerals of the two regions cannot be read.
        - {when: 'building.loess_region in ("longxi", "longdong")', formula: pile.length, provenance: unverified}
        - formula: min(self_weight_depth, pile.length)
  check: pile.loess_cage
  force: shall
  declared: known(pile.cage_length)
  when: on_self_weight_site
  tolerance: 1 mm
  require: pile.cage_length >= loess_cage_least
