id: gb50010_2010
code: GB 50010-2010
title: {zh: 混凝土结构设计规范（2015年版）, en: "Code for design of concrete structures, 2015 edition"}
requires: [basis, gb55001_2021]
checked_through:
  - {clauses: "3.3.2", provenance: text, by: [footing.punching, cap.shear, pile.shaft], zh: 承载力设计表达式中的重要性系数, en: The importance factor on design effects}
  - {clauses: "8.2.1", provenance: text, by: [footing.cover, raft.cover, cap.cover], zh: 基础的保护层, en: Cover in foundations}
  - {clauses: "8.5.2", provenance: text, by: [footing.least_steel, raft.least_steel], zh: 卧置于地基上的板的最小配筋率, en: Least steel in a slab on the ground}
judgement:
  - {clauses: "4.1.2", provenance: text, zh: 是否承受重复荷载, en: whether the load is repeated}
  - {clauses: "3.5.3", provenance: text, zh: 水胶比、氯离子含量与碱含量, en: "the water, chloride and alkali in the mix"}
not_covered:
  - {clauses: "6.6.3", provenance: text, reported: false, zh: 配置间接钢筋时的局部受压承载力, en: local bearing with confining steel}
  - {zh: 底板水压力在墙下、多柱或任意轮廓的基础中引起的弯矩, en: "bending that a slab's uplift causes in a base under walls or several columns, or with an outline"}
  - {zh: 基础验算未用到的其余条文, en: all that the foundation checks do not draw on}
