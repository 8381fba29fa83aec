building:
  fields:
    sensitive_to_sway: {title: {zh: 对水平位移敏感, en: The building is sensitive to lateral displacement}, type: flag}

options:
  fields:
    plug_diameter:
      title: {zh: 空心桩土塞效应系数所用的直径, en: Diameter in the plug factor of a hollow pile}
      type: choice
      choices: {outer: 外径, inner: 内径}

piles:
  fields:
    estimate:
      title: {zh: 承载力估算方法, en: Method of estimating the capacity}
      type: choice
      choices: {empirical: [经验参数法, 经验参数], single_cone: [单桥探头, 单桥静力触探], double_cone: [双桥探头, 双桥静力触探]}
    closed_end: {title: {zh: 闭口桩, en: A hollow pile's end is closed}, type: flag}
    base_grouted: {title: {zh: 桩端后注浆, en: The base is grouted}, type: flag}
    m_soil: {title: {zh: 桩侧土水平抗力系数的比例系数, en: Gradient m of the soil's lateral stiffness}, unit: MN/m4, plausible: [0.5, 1000]}
    EI: {title: {zh: 桩身抗弯刚度, en: Bending stiffness of the shaft}, unit: kN*m2, plausible: [100, 1e10]}
    like_ground_tests: {title: {zh: 地质条件简单且有相同条件的试桩资料, en: "The ground is simple, with tests on like ground"}, type: flag}
    tip_cells: {title: {zh: 钢管桩桩端被隔板分成的格数, en: Cells into which plates divide the tip of a steel pipe}, type: integer, plausible: [1, 25], aliases: 隔板分割数}
    H_critical: {title: {zh: 水平静载试验的临界荷载, en: Critical load in a lateral test}, unit: kN, plausible: [1, 50000], aliases: 水平临界荷载}
    H_displaced: {title: {zh: 水平静载试验中达到允许位移的荷载, en: Load at the allowed displacement in a lateral test}, unit: kN, plausible: [1, 50000]}
    link_diameter: {title: {zh: 箍筋直径, en: Diameter of the spiral}, unit: mm, plausible: [3, 25]}
    link_pitch: {title: {zh: 箍筋间距, en: Pitch of the spiral}, unit: mm, plausible: [30, 1000]}
    hoop_diameter: {title: {zh: 加劲箍筋直径, en: Diameter of the cage's stiffening hoops}, unit: mm, plausible: [4, 50]}
    hoop_spacing: {title: {zh: 加劲箍筋间距, en: Spacing of the stiffening hoops}, unit: m, plausible: [0.2, 10]}

grout_levels:
  title: {zh: 桩侧注浆断面, en: Levels of side grouting}
  item: grout_level
  fields:
    pile: {title: {zh: 桩型编号, en: Pile}, type: reference, refers_to: piles, required: true}
    depth: {title: {zh: 承台底以下的深度, en: Depth below the cap}, unit: m, plausible: [0.5, 150], required: true}

soils:
  fields:
    ps: {title: {zh: 比贯入阻力, en: Specific penetration resistance}, unit: MPa, plausible: [0.05, 60]}
    qc: {title: {zh: 锥尖阻力, en: Cone resistance}, unit: MPa, plausible: [0.05, 60], aliases: 锥头阻力}
    fsi: {title: {zh: 侧壁摩阻力, en: Sleeve friction}, unit: kPa, plausible: [1, 1000], aliases: 探头侧阻力}
    beta_si: {title: {zh: 后注浆侧阻力增强系数, en: Shaft enhancement by grouting}, plausible: [1, 5], aliases: βsi}
    qf: {title: {zh: 切向冻胀力, en: Frost heave shear on a pile}, unit: kPa, plausible: [0, 400]}
    qe: {title: {zh: 极限胀切力, en: Ultimate swelling shear on a pile}, unit: kPa, plausible: [0, 400]}
    cu: {title: {zh: 不排水抗剪强度, en: Undrained strength}, unit: kPa, plausible: [1, 1000]}

caps:
  fields:
    cap_effect: {title: {zh: 计入承台效应, en: Count the cap's bearing on the soil}, type: flag}
    heave_depth: {title: {zh: 标准冻深或大气影响急剧层深度, en: "Standard frost depth, or depth of the active zone"}, unit: m, plausible: [0.1, 10]}
    NG: {title: {zh: 每桩分担的建筑物、承台及其上土自重, en: "Weight of building, cap and soil per pile"}, unit: kN, plausible: [0, 100000]}
    sustained_shear: {title: {zh: 水平力由永久荷载控制, en: The horizontal load is mainly permanent}, type: flag}
    column_bar: {title: {zh: 柱纵筋最大直径, en: Largest bar of the column}, unit: mm, plausible: [6, 50]}
    anchor_straight: {title: {zh: 插筋直锚段长度, en: Straight length of the starter bars in the cap}, unit: mm, plausible: [50, 10000]}
    anchor_bend: {title: {zh: 插筋弯折段长度, en: Length of the starter bars' bend}, unit: mm, plausible: [20, 3000], words: {none: 0, 无: 0}}
    backfill_m: {title: {zh: 承台侧面密实回填土的m值, en: m of the compacted soil beside the cap}, unit: MN/m4, plausible: [0.5, 1000]}
    beam_bar: {title: {zh: 承台梁主筋直径, en: Diameter of a cap beam's main bars}, unit: mm, plausible: [4, 50]}
    beam_hanger: {title: {zh: 承台梁架立筋直径, en: Diameter of a cap beam's hanger bars}, unit: mm, plausible: [4, 50]}
    beam_stirrup: {title: {zh: 承台梁箍筋直径, en: Diameter of a cap beam's stirrups}, unit: mm, plausible: [4, 50]}

cap_panels:
  title: {zh: 筏形承台墙间的桩群, en: Groups of piles between the walls on a raft}
  item: cap_panel
  fields:
    member: {title: {zh: 承台编号, en: Cap}, type: reference, refers_to: caps, required: true}
    count: {title: {zh: 桩数, en: Number of piles}, type: integer, plausible: [1, 2000], required: true}
    bx: {title: {zh: 桩群X向外包尺寸, en: Size of the group along x}, unit: m, plausible: [0.1, 100]}
    by: {title: {zh: 桩群Y向外包尺寸, en: Size of the group along y}, unit: m, plausible: [0.1, 100]}
    a0x: {title: {zh: 桩边至墙边的X向净距, en: Clear distance to the walls along x}, unit: m, plausible: [0, 30]}
    a0y: {title: {zh: 桩边至墙边的Y向净距, en: Clear distance to the walls along y}, unit: m, plausible: [0, 30]}
