id: gb50010_2010
code: GB 50010-2010
title: {zh: 混凝土结构设计规范（2015年版）, en: "Code for design of concrete structures, 2015 edition"}
not_covered:
  - {zh: 材料强度以外的全部内容, en: everything but the strengths of materials}
