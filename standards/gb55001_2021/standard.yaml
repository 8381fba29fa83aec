id: gb55001_2021
code: GB 55001-2021
title: {zh: 工程结构通用规范, en: General code for engineering structures}
not_covered:
  - {zh: 永久作用分项系数以外的全部内容，荷载须按组合输入, en: "everything but the factor on permanent load, so loads are entered already combined"}
