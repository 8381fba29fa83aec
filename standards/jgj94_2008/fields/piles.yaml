piles:
  fields:
    closed_end: {title: {zh: 闭口桩, en: A hollow pile's end is closed}, type: flag}
    clean_base: {title: {zh: 干作业且清底干净, en: Made dry with a clean base}, type: flag, default: false}
    end_bearing: {title: {zh: 端承桩, en: The tip carries the whole load}, type: flag, default: false}
    steel: {title: {zh: 主筋牌号, en: Grade of the main bars}, type: choice, choices: {HPB300: [], HRB335: [], HRB400: [], HRB500: []}}
    confined_steel_area:
      title: {zh: 满足5.8.2箍筋条件的主筋面积, en: Area of main bars tied as 5.8.2 requires}
      unit: mm2
      plausible: [100, 500000]
    steel_area: {title: {zh: 桩身主筋面积, en: Area of the main bars}, unit: mm2, plausible: [100, 500000]}
    bar_diameter: {title: {zh: 桩身主筋直径, en: Diameter of the main bars}, unit: mm, plausible: [5, 50]}
    bar_count: {title: {zh: 桩身主筋根数, en: Number of main bars}, type: integer, plausible: [1, 400]}
    cover: {title: {zh: 桩身主筋保护层厚度, en: Cover to the main bars}, unit: mm, plausible: [10, 200]}
    cage_length: {title: {zh: 钢筋笼长度, en: Length of the cage}, unit: m, plausible: [0.5, 150]}
    head_embedment: {title: {zh: 桩嵌入承台的长度, en: Length of pile within the cap}, unit: mm, plausible: [10, 2000]}
    prestress_area: {title: {zh: 预应力筋面积, en: Area of the prestressing steel}, unit: mm2, plausible: [50, 100000]}
    fpy: {title: {zh: 预应力筋抗拉强度设计值, en: Design strength of the prestressing steel}, unit: MPa, plausible: [300, 2000]}
    sigma_pc: {title: {zh: 桩身有效预压应力, en: Effective prestress}, unit: MPa, plausible: [1, 20]}
    base_grouted: {title: {zh: 桩端后注浆, en: The base is grouted}, type: flag}
    Tuk: {title: {zh: 试验所得抗拔极限承载力, en: Tested ultimate uplift capacity}, unit: kN, plausible: [1, 500000]}
    Rha: {title: {zh: 试验所得水平承载力特征值, en: Tested characteristic lateral capacity}, unit: kN, plausible: [1, 50000]}
    m_soil: {title: {zh: 桩侧土水平抗力系数的比例系数, en: Gradient m of the soil's lateral stiffness}, unit: MN/m4, plausible: [0.5, 1000]}
    EI: {title: {zh: 桩身抗弯刚度, en: Bending stiffness of the shaft}, unit: kN*m2, plausible: [100, 1e10]}
    like_ground_tests: {title: {zh: 地质条件简单且有相同条件的试桩资料, en: "The ground is simple, with tests on like ground"}, type: flag}

soils:
  fields:
    lambda_N: {title: {zh: 标贯击数与液化临界击数之比, en: SPT count over the critical count}, plausible: [0, 20], aliases: λN}
    beta_si: {title: {zh: 后注浆侧阻力增强系数, en: Shaft enhancement by grouting}, plausible: [1, 5], aliases: βsi}
    qf: {title: {zh: 切向冻胀力, en: Frost heave shear on a pile}, unit: kPa, plausible: [0, 400]}
    qe: {title: {zh: 极限胀切力, en: Ultimate swelling shear on a pile}, unit: kPa, plausible: [0, 400]}
    cu: {title: {zh: 不排水抗剪强度, en: Undrained strength}, unit: kPa, plausible: [1, 1000]}

caps:
  fields:
    cap_effect: {title: {zh: 计入承台效应, en: Count the cap's bearing on the soil}, type: flag}
    negative_friction: {title: {zh: 须计负摩阻力, en: Negative friction acts}, type: flag}
    surcharge: {title: {zh: 地面大面积堆载, en: Wide surcharge on the ground}, unit: kPa, plausible: [0, 1000]}
    heave_depth: {title: {zh: 标准冻深或大气影响急剧层深度, en: "Standard frost depth, or depth of the active zone"}, unit: m, plausible: [0.1, 10]}
    NG: {title: {zh: 每桩分担的建筑物、承台及其上土自重, en: "Weight of building, cap and soil per pile"}, unit: kN, plausible: [0, 100000]}
    column_concrete:
      title: {zh: 柱混凝土强度等级, en: Concrete grade of the column}
      type: choice
      choices: {C15: [], C20: [], C25: [], C30: [], C35: [], C40: [], C45: [], C50: [], C55: [], C60: [], C65: [], C70: [], C75: [], C80: []}
    sustained_shear: {title: {zh: 水平力由永久荷载控制, en: The horizontal load is mainly permanent}, type: flag}
    triangle_edge: {title: {zh: 三桩承台桩中心至边缘的距离, en: From the pile centres to the sides of a three-pile cap}, unit: m, plausible: [0.1, 6]}
    cap_steel: {title: {zh: 承台钢筋牌号, en: Grade of the cap's bars}, type: choice, choices: {HPB300: [], HRB335: [], HRB400: [], HRB500: []}}
    cap_As_x: {title: {zh: 承台X向底筋总面积, en: All bottom steel along x}, unit: mm2, plausible: [100, 5000000]}
    cap_As_y: {title: {zh: 承台Y向底筋总面积, en: All bottom steel along y}, unit: mm2, plausible: [100, 5000000]}
    cap_As_band: {title: {zh: 三桩承台每条板带的钢筋面积, en: Steel in each band of a three-pile cap}, unit: mm2, plausible: [100, 500000]}
    tie_directions: {title: {zh: 设有连系梁的方向, en: Directions with a tie beam}, type: choice, choices: {none: 无, x: [], y: [], both: 双向}}
    tie_width: {title: {zh: 连系梁宽度, en: Width of the tie beams}, unit: m, plausible: [0.1, 3]}
    tie_depth: {title: {zh: 连系梁高度, en: Depth of the tie beams}, unit: m, plausible: [0.1, 5]}
