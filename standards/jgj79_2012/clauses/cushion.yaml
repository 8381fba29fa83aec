- clause: "4.2.2"
  title: {zh: 垫层底面的承载力, en: Bearing under a cushion}
  subject: footing
  scope: &cushion known(treatment) and treatment.method == "cushion"
  replaces: gb50007_2011
  provenance: text
  under: standard
  values:
    theta:
      title: {zh: 垫层的压力扩散角, en: Spread angle of the cushion}
      unit: deg
      plausible: [0, 45]
      extreme: max
      formula: >-
        28[deg] if treatment.material == "lime_soil" else 0[deg] if treated_depth/b < 0.25
        else cushion_spread.theta(treatment.material, treated_depth/b)
    pz:
      title: {zh: 垫层底面的附加压力, en: Added pressure under the cushion}
      unit: kPa
      formula: max(pk - pc, 0[kPa])*b/(b + 2*treated_depth*tan(theta))*(1 if is_strip else l/(l + 2*treated_depth*tan(theta)))
    pcz: {title: {zh: 垫层底面的自重压力, en: Overburden under the cushion}, unit: kPa, formula: overburden(treated_bottom)}
    faz:
      title: {zh: 垫层底面经深度修正的承载力特征值, en: Capacity under the cushion corrected for depth}
      unit: kPa
      plausible: [5, 50000]
      formula: >-
        first_over(layers, layer.fak, where=under_treatment) + first_over(layers, correction.eta_d(correction_row), where=under_treatment)
        *overburden(treated_bottom)/treated_bottom*max(d_correction + treated_depth - 0.5[m], 0[m])
  check: cushion.bearing
  force: shall
  unit: kPa
  when: under_treatment
  require: pz + pcz <= faz

- clause: "4.1.4"
  title: {zh: 垫层的厚度, en: Thickness of a cushion}
  subject: footing
  scope: *cushion
  provenance: text
  check: cushion.thickness
  force: should
  parts: [{require: "treatment.thickness >= 0.5[m]"}, {require: "treatment.thickness <= 3[m]"}]
