- clause: geometry
  title: {zh: 基底几何, en: Geometry of the base}
  subject: [footing, cap]
  provenance: text
  values:
    is_strip: {title: {zh: 按每延米计算, en: Taken per metre}, type: flag, formula: shape == "strip" and not known(pile)}
    is_raft:
      title: {zh: 为筏形基础, en: Is a raft}
      type: flag
      formula: (shape == "raft" or shape == "circle" and known(raft_type)) and not known(plain_material)
    Lx: {title: {zh: 基底X向尺寸, en: Extent along x}, unit: m, reported: false, formula: diameter if shape == "circle" else lx}
    Ly:
      title: {zh: 基底Y向尺寸, en: Extent along y}
      unit: m
      reported: false
      formula: diameter if shape == "circle" else 1[m] if is_strip else ly
    A:
      title: {zh: 基底面积, en: Area of the base}
      unit: m2
      per_metre: true
      plausible: [0.04, 160000]
      formula: pi*diameter**2/4 if shape == "circle" else Lx*Ly
    b:
      title: {zh: 基础宽度, en: Width of the base}
      unit: m
      plausible: [0.2, 400]
      cases:
        - when: shape == "circle"
          formula: sqrt(A)
          note: {zh: 圆形基础的宽度取等面积正方形的边长。, en: A circle's width is taken as the side of the square of equal area.}
        - formula: "lx if is_strip else min(lx, ly)"
    l: {title: {zh: 基础长度, en: Length of the base}, unit: m, reported: false, formula: A/b}
    h0: {title: {zh: 有效高度, en: Effective depth}, unit: m, plausible: [0.05, 10], formula: h - a_s}

- clause: ground
  title: {zh: 土层与地下水, en: Ground and water}
  subject: [footing, cap]
  provenance: text
  values:
    gamma_w: {title: {zh: 水的重度, en: Unit weight of water}, unit: kN/m3, reported: false, formula: "10[kN/m3]"}
    gamma_buoyant: {title: {zh: 浮重度, en: Buoyant unit weight}, unit: kN/m3, printed: γ′, formula: layer.gamma_sat - gamma_w}
    log_depth: {title: {zh: 钻孔深度, en: Depth of the log}, unit: m, reported: false, formula: "max_over(layers, layer.bottom)"}
    at_base: {title: {zh: 为持力层, en: Is the bearing layer}, type: flag, formula: layer.top <= d < layer.bottom}
    fak:
      title: {zh: 持力层承载力特征值, en: Characteristic capacity of the bearing layer}
      unit: kPa
      plausible: [10, 30000]
      formula: first_over(layers, soil_fak, where=at_base)
    gamma:
      title: {zh: 基底以下土的重度, en: Unit weight under the base}
      unit: kN/m3
      plausible: [0, 32]
      formula: first_over(layers, gamma_buoyant if d >= borehole.water_depth else layer.gamma, where=at_base)
    pc: {title: {zh: 基底处土的自重压力, en: Overburden at the base}, unit: kPa, plausible: [0, 2000], formula: overburden(d)}
    gamma_m:
      title: {zh: 基底以上土的加权平均重度, en: Mean unit weight above the base}
      unit: kN/m3
      plausible: [0, 32]
      formula: pc/d if d > 0[m] else gamma

- clause: site
  title: {zh: 建筑类别, en: Kind of building}
  subject: project
  provenance: text
  values:
    is_tower: {title: {zh: 为高耸结构, en: Is a tower structure}, type: flag, formula: 'known(building.structure) and building.structure == "tower"'}
    is_high_rise:
      title: {zh: 为高层建筑, en: Is a tall building}
      type: flag
      provenance: unverified
      formula: not is_tower and (building.height > 24[m] or known(building.storeys) and building.storeys >= 10)

- clause: site
  title: {zh: 地下室与抗浮设防水位, en: Basement and flood level}
  subject: [footing, cap]
  provenance: text
  values:
    floor_depth:
      title: {zh: 地下室地面埋深, en: Depth of the basement floor}
      unit: m
      reported: false
      formula: basement_depth if known(basement_depth) else building.basement_depth
    has_basement: {title: {zh: 位于地下室之下, en: Is under a basement}, type: flag, formula: "known(floor_depth) and floor_depth > 0[m]"}
    has_flood_level:
      title: {zh: 给出了抗浮设防水位, en: A design flood level is stated}
      type: flag
      formula: known(flood_depth) or known(building.flood_depth) or known(building.flood_level)
    stated_flood_depth:
      title: {zh: 给出的抗浮设防水位埋深, en: Stated depth to the flood level}
      unit: m
      reported: false
      cases:
        - {when: known(flood_depth), formula: flood_depth}
        - {when: not known(building.flood_level), formula: building.flood_depth}
        - {when: not known(building.flood_depth), formula: borehole.level - building.flood_level}
        - formula: min(building.flood_depth, borehole.level - building.flood_level)
    flood_water_depth:
      title: {zh: 抗浮设防水位埋深, en: Depth to the design flood level}
      unit: m
      plausible: [-20, 500]
      cases:
        - when: borehole.water_depth < stated_flood_depth
          formula: borehole.water_depth
          note: {zh: 地下水位高于抗浮设防水位，按地下水位计算浮力。, en: "The water table is above the flood level, so it sets the uplift."}
        - formula: stated_flood_depth
    dead_rows: {title: {zh: 各恒载之和, en: Sum of the dead loads}, unit: kN, per_metre: true, reported: false, formula: "sum_over(permanent, load.F)"}
    permanent_F:
      title: {zh: 上部结构永久荷载标准值, en: Characteristic permanent load from above}
      unit: kN
      per_metre: true
      reported: false
      plausible: [-1e7, 1e8]
      cases:
        - {when: known(dead_load) and known(dead_rows), formula: "min(dead_load, dead_rows)"}
        - {when: known(dead_load), formula: dead_load}
        - {when: known(dead_rows), formula: dead_rows}
        - formula: 0[kN]
          assumed: {zh: 未给出上部结构的永久荷载，先按零试算。, en: "No permanent load from above is entered, so none is tried."}
          needs: dead_load

- clause: loads
  title: {zh: 基底处的作用, en: Actions at the base}
  subject: [footing, cap]
  provenance: text
  values:
    G_gross:
      title: {zh: 基础及其上土重（未扣浮力）, en: Weight of the foundation and what is on it}
      unit: kN
      per_metre: true
      reported: false
      cases:
        - {when: known(self_weight) or has_basement, formula: self_weight}
        - formula: 20[kN/m3]*d_mean*A
    buoyancy:
      title: {zh: 浮力, en: Buoyancy}
      unit: kN
      per_metre: true
      reported: false
      formula: gamma_w*(d - borehole.water_depth)*A if d > borehole.water_depth else 0[kN]
    Gk:
      title: {zh: 基础及其上土重, en: "Weight of the foundation and the soil on it, less buoyancy"}
      unit: kN
      per_metre: true
      formula: G_gross - buoyancy
    lever:
      title: {zh: 水平力至基底距离, en: Height of the shears above the base}
      unit: m
      cases:
        - {when: known(load.arm), formula: load.arm}
        - {formula: h, note: {zh: 未给出 arm 的水平力作用于基础顶面。, en: Shears with no arm act at the top of the foundation.}}
    Mx_base:
      title: {zh: 基底绕X轴弯矩, en: Moment about x at the base}
      unit: kN*m
      printed: Mx′
      per_metre: true
      formula: load.Mx if load.Vy == 0[kN] else load.Mx - load.Vy*lever
    My_base:
      title: {zh: 基底绕Y轴弯矩, en: Moment about y at the base}
      unit: kN*m
      printed: My′
      per_metre: true
      formula: load.My if load.Vx == 0[kN] else load.My + load.Vx*lever
