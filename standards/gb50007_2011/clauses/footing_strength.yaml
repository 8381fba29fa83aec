- clause: "8.2.8"
  title: {zh: 基础的受冲切承载力, en: Punching of a footing}
  subject: footing
  provenance: secondary
  under: basic
  values:
    has_structure:
      title: {zh: 给出了基础的结构资料, en: The footing's structure is described}
      type: flag
      formula: known(a_s) or known(concrete) or known(column_lx) or known(column_diameter) or any_over(basic, known(load.F))
    column_x:
      title: {zh: 柱或墙的X向宽度, en: Column or wall width along x}
      unit: m
      reported: false
      cases:
        - when: shape in ("raft", "circle") or known(column_diameter)
          undetermined: {zh: 只验算矩形柱下的独立基础和墙下条形基础。, en: Only pads under a rectangular column and strips under a wall are covered.}
          needs: ""
        - formula: column_lx
    footing_ft: {title: {zh: 混凝土抗拉强度设计值, en: Design tensile strength}, unit: MPa, printed: ft, reported: false, formula: concrete_table.ft(concrete)}
    pj:
      title: {zh: 平均净反力, en: Mean net pressure}
      unit: kPa
      extreme: max
      cases:
        - when: load.F <= 0[kN] or 6*abs(My_base)/Lx + 6*abs(Mx_base)/Ly > load.F + max(Gk, 0[kN]) or is_strip and Mx_base != 0[kN*m]
          undetermined: {zh: 基本组合下基底不是全部受压，或条形基础有 Mx，净反力公式不适用。, en: "Under the basic combination the base is not all in contact, or a strip has Mx, so the net pressure formulas do not hold."}
          needs: ""
        - formula: building.gamma_0*load.F/A
    pj_x: {title: &rise {zh: 弯矩引起的边缘净反力, en: Net edge pressure from the moment}, unit: kPa, reported: false, formula: building.gamma_0*6*abs(My_base)/(A*Lx)}
    pj_y: {title: *rise, unit: kPa, reported: false, formula: building.gamma_0*6*abs(Mx_base)/(A*Ly)}
    arm_x: {title: &arm {zh: 柱边至基础边缘的距离, en: From the column face to the edge}, unit: m, reported: false, formula: (Lx - column_x)/2}
    arm_y: {title: *arm, unit: m, reported: false, formula: (Ly - column_ly)/2}
    Al_x:
      title: &outside {zh: 冲切锥以外的底面积, en: Base area outside the cone}
      unit: m2
      reported: false
      formula: (arm_x - h0)*Ly - (arm_y - h0)**2 if arm_x >= arm_y >= h0 else (arm_x - h0)*min(column_ly + h0 + arm_x, Ly)
    Al_y:
      title: *outside
      unit: m2
      reported: false
      formula: (arm_y - h0)*Lx - (arm_x - h0)**2 if arm_y >= arm_x >= h0 else (arm_y - h0)*min(column_x + h0 + arm_y, Lx)
    footing_beta_hp: {title: {zh: 受冲切截面高度影响系数, en: Depth factor for punching}, printed: βhp, reported: false, formula: "1 - 0.1*(clip(h, 800[mm], 2000[mm]) - 800[mm])/1200[mm]"}
  check: footing.punching
  force: mandatory
  declared: has_structure
  when: not is_strip and arm_x > h0 and arm_y > h0
  parts:
    - require: (pj + pj_x + pj_y)*Al_x <= 0.7*footing_beta_hp*footing_ft*(column_ly + h0)*h0
    - require: (pj + pj_x + pj_y)*Al_y <= 0.7*footing_beta_hp*footing_ft*(column_x + h0)*h0

- clause: "8.2.9"
  title: {zh: 基础的受剪承载力, en: Shear in a footing}
  subject: footing
  provenance: secondary
  under: basic
  values:
    footing_beta_hs: {title: {zh: 受剪截面高度影响系数, en: Depth factor for shear}, printed: βhs, reported: false, formula: "(800[mm]/clip(h0, 800[mm], 2000[mm]))**(1/4)"}
    is_narrow: {title: {zh: 冲切锥超出基底, en: The punching cone reaches past the base}, type: flag, formula: not is_strip and (arm_x <= h0 or arm_y <= h0)}
    # The pressure is the mean over the part beyond the face, on the more heavily loaded side.
    Vs_x: {title: &shear {zh: 柱或墙边的剪力设计值, en: Design shear at the face}, unit: kN, per_metre: true, reported: false, formula: (pj + pj_x*(1 - arm_x/Lx))*arm_x*Ly}
    Vs_y: {title: *shear, unit: kN, reported: false, formula: (pj + pj_y*(1 - arm_y/Ly))*arm_y*Lx}
  check: footing.shear
  force: mandatory
  declared: has_structure
  parts:
    - {when: is_narrow, require: Vs_x <= 0.7*footing_beta_hs*footing_ft*Ly*h0}
    - {when: is_narrow, require: Vs_y <= 0.7*footing_beta_hs*footing_ft*Lx*h0}
    - {when: is_strip, clause: "8.2.10", per_metre: true, require: Vs_x <= 0.7*footing_beta_hs*footing_ft*Ly*h0}

- clause: "8.2.11"
  title: {zh: 柱或墙边的弯矩, en: Moments at the face}
  subject: footing
  provenance: secondary
  under: basic
  values:
    M_face_x:
      title: {zh: 沿X向的柱边弯矩, en: "Moment at the face, spanning along x"}
      unit: kN*m
      per_metre: true
      extreme: max
      cases:
        - {when: is_strip, formula: arm_x**2/2*(pj + pj_x*(1 - 2*arm_x/(3*Lx)))*Ly}
        - when: max(arm_x, arm_y) <= 2.5*h and (pj_x == 0[kPa] or pj_y == 0[kPa])
          formula: arm_x**2/12*((2*Ly + column_ly)*(2*pj + 2*pj_x*(1 - arm_x/Lx)) + 2*pj_x*arm_x/Lx*Ly)
    M_face_y:
      title: {zh: 沿Y向的柱边弯矩, en: "Moment at the face, spanning along y"}
      unit: kN*m
      extreme: max
      cases:
        - when: not is_strip and max(arm_x, arm_y) <= 2.5*h and (pj_x == 0[kPa] or pj_y == 0[kPa])
          formula: arm_y**2/12*((2*Lx + column_x)*(2*pj + 2*pj_y*(1 - arm_y/Ly)) + 2*pj_y*arm_y/Ly*Lx)
