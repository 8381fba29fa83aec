id: jgj94_2008
code: JGJ 94-2008
title: {zh: 建筑桩基技术规范, en: Technical code for building pile foundations}
requires: [basis, gb50010_2010, gb55001_2021]
not_covered:
  - {zh: 沉降（5.5、5.6）, en: "settlement (5.5, 5.6)"}
  - {zh: 水平承载力（5.7）, en: lateral capacity (5.7)}
  - {zh: 软弱下卧层、负摩阻力与抗拔（5.4）, en: "weak layers, negative friction and uplift (5.4)"}
  - {zh: 承台效应、静力触探、后注浆、液化与试桩, en: "cap effect, cone tests, grouting, liquefaction and load tests"}
  - {zh: 压屈与裂缝（5.8.4～5.8.8）, en: buckling and cracking (5.8.4 to 5.8.8)}
  - {zh: 承台配筋与局部受压，三桩、阶形、锥形及筏形承台, en: "cap steel, local bearing, and three-pile, stepped, sloped and raft caps"}
  - {zh: 4.2.1 以外的构造，施工与检验, en: "detailing other than 4.2.1, construction and testing"}
