id: jgj94_2008
code: JGJ 94-2008
title: {zh: 建筑桩基技术规范, en: Technical code for building pile foundations}
requires: [basis, gb50010_2010, gb55001_2021]
not_covered:
  - {zh: 单桩、单排桩和疏桩的沉降（5.5.14、5.6）, en: "the settlement of one pile, one row or sparse piles (5.5.14, 5.6)"}
  - {zh: 静力触探法（5.3.3、5.3.4）, en: "cone-test methods (5.3.3, 5.3.4)"}
  - {zh: 水平位移与附录C, en: "lateral displacement and Appendix C"}
  - {zh: 桩身压弯、钢管桩强度与裂缝宽度的计算, en: "bending of the shaft, strength of steel pipe, and working out crack widths"}
  - {zh: 阶形、锥形及筏形承台, en: "stepped, sloped and raft caps"}
  - {zh: 箍筋、锚固与耐久性，施工与检验, en: "links, anchorage, durability, construction and inspection"}
