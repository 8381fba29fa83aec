id: gb50007_2011
code: GB 50007-2011
title: {zh: 建筑地基基础设计规范, en: Code for design of building foundation}
requires: [basis, summation, gb50010_2010, gb50011_2010, gb55001_2021]
checked_through:
  - {clauses: "3.0.5", provenance: secondary, by: [bearing.mean, settlement.total, stability.flotation, footing.punching], zh: 各项验算所用的作用组合, en: The combination for each check}
  - {clauses: "4.2.6", provenance: unverified, by: [a12, is_soft_ground], zh: 土的压缩性分类, en: Compressibility class of the ground}
  - {clauses: "5.1.3", provenance: text, by: [bearing.mean, settlement.tilt, stability.sliding, stability.overturning], zh: 高层建筑的埋深满足承载力、变形与稳定, en: "Depth of a tall building for bearing, deformation and stability"}
  - {clauses: "5.3.1", provenance: text, by: [settlement.total, settlement.differential, settlement.tilt, settlement.local_tilt], zh: 变形计算值不大于允许值, en: Deformation within the allowable value}
  - {clauses: ["5.3.2", "5.3.3"], provenance: secondary, by: [limits_settlement, limits_difference, limits_local_tilt, limits_tilt], zh: 各类结构的控制变形特征, en: Which measure of deformation governs}
  - {clauses: "5.3.6", provenance: secondary, by: Es_bar, zh: 压缩模量的当量值, en: Equivalent modulus}
  - {clauses: "5.3.8", provenance: secondary, by: zn, zh: 按基础宽度确定计算深度, en: Depth of summation by width}
  - {clauses: "8.2.7", provenance: secondary, by: [footing.punching, footing.shear, footing.bending], zh: 扩展基础须作的验算, en: The checks that a spread footing needs}
  - {clauses: ["8.4.6", "8.4.9"], provenance: secondary, by: [raft.punching, raft.shear], zh: 平板式筏基须验算冲切与受剪, en: A flat raft is checked for punching and shear}
  - {clauses: "8.4.11", provenance: secondary, by: [raft.panel_punching, raft.panel_shear], zh: 梁板式筏基的底板须验算冲切与受剪, en: A ribbed raft's slab is checked for punching and shear}
  - {clauses: "8.4.16", provenance: unverified, by: [raft.least_steel, raft.through_steel], zh: 平板式筏基的贯通钢筋, en: Through steel of a flat raft}
  - {clauses: ["8.5.7", "8.5.8"], provenance: secondary, by: pile.lateral, zh: 单桩水平承载力取试验值, en: Horizontal capacity is the tested one}
  - {clauses: "8.5.10", provenance: unverified, by: pile.shaft, zh: 桩身混凝土强度满足承载力, en: The shaft carries the design load}
  - {clauses: "8.5.14", provenance: secondary, by: needs_settlement, zh: 嵌岩桩可不验算沉降, en: Piles on rock need no settlement check}
  - {clauses: "8.5.15", provenance: unverified, by: [pile_method, s], zh: 桩基沉降的计算方法, en: Methods for the settlement of piles}
  - {clauses: "8.5.20", provenance: secondary, by: cap.shear, zh: 承台须验算各斜截面, en: Every inclined section of a cap is checked}
  - {clauses: "C.0.6", provenance: text, by: plate_top, zh: 平板试验的极限荷载, en: Ultimate load of a plate test}
  - {clauses: "K", provenance: secondary, by: s_prime, zh: 附加应力系数（按闭式解计算）, en: "Added-stress coefficients, from their closed forms"}
  - {clauses: "P", provenance: secondary, by: [raft_um, Is_x, Is_y], zh: 冲切临界截面的周长与极惯性矩, en: Critical sections for punching}
  - {clauses: ["Q.0.10", "Q.0.11"], provenance: secondary, by: [Quk_tested, Ra], zh: 由静载试验确定单桩承载力, en: Capacity of a pile from static tests}
  - {clauses: ["R.0.1", "R.0.2"], provenance: text, by: [s_prime, s], zh: 桩基沉降的分层总和, en: Layer summation under piles}
  - {clauses: "U", provenance: secondary, by: [tier_width_x, tier_width_y], zh: 阶形与锥形截面的等效宽度, en: Equivalent width of stepped and sloped sections}
judgement:
  - {clauses: "3.0.1", provenance: secondary, zh: 建筑物的重要性、场地的复杂程度，以及基坑的设计等级, en: "the importance of the building, the complexity of the site, and the grade of the excavation"}
  - {clauses: ["3.0.2", "3.0.3"], provenance: secondary, zh: 丙级建筑免算变形时：土层坡度、相邻基础的荷载差异、工业建筑的折算层数，以及软弱地基上砌体结构的措施, en: "where grade C is excused settlement: the slope of the layers, unequal neighbouring loads, the storeys that an industrial building counts as, and measures for masonry on soft ground"}
  - {clauses: "3.0.4", provenance: unverified, zh: 勘察的范围与验槽, en: "the scope of the site investigation, and inspection of the excavated base"}
  - {clauses: ["4.1.13", "4.1.14"], provenance: unverified, zh: 红黏土与各类填土的定名, en: "whether a soil is red clay, and which kind of fill"}
  - {clauses: ["5.1.1", "5.1.5"], provenance: secondary, zh: 埋深的综合确定，以及地下水位以下基底的保护, en: "the choice of depth, and keeping a base below water undisturbed"}
  - {clauses: "5.1.6", provenance: secondary, zh: 深于原有基础时所需的净距, en: how much clear distance a deeper base needs from an existing one}
  - {clauses: "5.2.3", provenance: secondary, zh: 所输入的 fak 是否可靠, en: whether the fak entered is sound}
  - {clauses: "5.2.8", provenance: unverified, zh: 沉降已稳定或经预压的地基可提高的承载力, en: any gain in capacity on settled or preloaded ground}
  - {clauses: "5.3.4", provenance: text, zh: 表中未列建筑物的变形允许值, en: the allowable deformation of a building that the table does not list}
  - {clauses: "7.3.2", provenance: secondary, zh: 沉降缝的位置, en: where settlement joints go}
  - {clauses: "7.3.4", provenance: secondary, zh: 高耸结构之间的距离, en: the distance between towers}
  - {clauses: "8.1.1", provenance: text, zh: 两种材料接触面的抗压，以及灰土、三合土的配比与夯填, en: "compression where two materials meet, and the mix and ramming of lime-soil"}
  - {clauses: "8.2.1", provenance: text, zh: 条形基础交接处的钢筋布置, en: bars at the junctions of strips}
  - {clauses: "8.4.18", provenance: secondary, zh: 9 度时柱底轴力是否计入竖向地震作用, en: whether column forces at intensity 9 include vertical earthquake}
  - {clauses: "8.5.3", provenance: secondary, zh: 桩群承载力合力点与永久荷载合力点的重合, en: piles centred under the permanent load}
  - {clauses: "8.5.6", provenance: unverified, zh: 桩端以下钻孔未揭示的软弱夹层、破碎带与洞穴, en: "weak seams, fracture zones and cavities below a socket that the log does not show"}
  - {clauses: ["C.0.2", "C.0.4", "C.0.5"], provenance: text, zh: 平板试验的试坑、读数与终止加载, en: "the pit, readings and end of a plate test"}
  - {clauses: "Q.0.8", provenance: secondary, zh: 桩静载试验的布置、分级与终止加载, en: "the layout, steps and end of a pile test"}
not_covered:
  - {clauses: ["4.1.3", "4.1.10"], provenance: unverified, reported: false, zh: 岩石坚硬程度与黏性土状态的定名（各项验算直接用 frk 和 IL）, en: "naming a rock's hardness or a clay's state (the checks use frk and IL themselves)"}
  - {clauses: "5.3.12", provenance: unverified, zh: 上部结构与地基基础的共同作用, en: "interaction of structure, raft and ground"}
  - {clauses: "5.4.1", provenance: text, zh: 最危险滑动面的搜索（只核对所给安全系数）, en: the search for a slip circle (only a stated factor is checked)}
  - {clauses: "5.1.9", provenance: secondary, reported: false, zh: 切向冻胀力与防冻害措施, en: tangential frost heave and measures against it}
  - {clauses: ["D", "H"], provenance: secondary, reported: false, zh: 深层平板与岩基载荷试验曲线的判读, en: reading the curves of deep plate and rock load tests}
  - {clauses: ["S", "T"], provenance: unverified, reported: false, zh: 桩的水平与抗拔试验曲线的判读, en: reading the curves of lateral and uplift tests on piles}
  - {clauses: ["8.2.4", "8.2.5", "8.2.8"], provenance: secondary, zh: 圆形、多柱、偏置柱和杯口基础的强度, en: "the strength of round, combined, off-centre and socket footings"}
  - {clauses: ["8.3.2", "8.4.11", "8.4.14"], provenance: secondary, zh: 筏板与基础梁的内力及受弯, en: bending of rafts and foundation beams}
  - {clauses: "8.5.12", provenance: unverified, reported: false, zh: 受弯、受剪桩的裂缝控制, en: cracking of piles under shear or moment}
  - {clauses: "8.5.16", provenance: unverified, reported: false, zh: 按本规范设计的减沉桩基（国家规则集按 JGJ 94 第 5.6 节）, en: piles that only reduce settlement (the national ruleset follows JGJ 94 5.6)}
  - {clauses: ["7.2.7", "7.2.8"], provenance: unverified, reported: false, zh: 复合地基的设计（国家规则集按 JGJ 79）, en: composite ground (the national ruleset follows JGJ 79)}
  - {clauses: ["6", "9", "10"], provenance: secondary, zh: 山区地基、挡土墙、基坑、检验与监测, en: "hillside ground, retaining walls, excavations, inspection and monitoring"}
