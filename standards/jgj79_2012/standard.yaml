id: jgj79_2012
code: JGJ 79-2012
title: {zh: 建筑地基处理技术规范, en: Technical code for ground treatment of buildings}
requires: [gb50007_2011]
not_covered:
  - {zh: 预压、强夯、挤密桩与多桩型复合地基, en: "preloading, dynamic compaction, compaction piles and mixed column types"}
  - {zh: 处理范围、褥垫层、最少桩数与垫层宽度, en: "the extent of treatment, bedding, least numbers of columns and a cushion's width"}
  - {zh: 桩径与桩距的范围，垫层的沉降, en: "the usual diameters and spacings, and a cushion's settlement"}
  - {zh: 载荷试验与整体稳定, en: load tests and overall stability}
