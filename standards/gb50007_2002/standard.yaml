id: gb50007_2002
code: GB 50007-2002
title: {zh: 建筑地基基础设计规范（已废止，仅部分条文）, en: "Code for design of building foundation (withdrawn; partial)"}
requires: [gb50007_2011]
not_covered:
  - zh: 除桩身强度、桩身混凝土等级及承台冲跨比、剪跨比下限以外的差异；其余验算按 2011 版进行并引用其条文号
    en: "differences other than shaft strength, pile concrete and the least span ratios of caps; the other checks follow and cite the 2011 edition"
