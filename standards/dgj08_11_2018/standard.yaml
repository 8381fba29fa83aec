id: dgj08_11_2018
code: DGJ 08-11-2018
title: {zh: 上海市地基基础设计标准, en: Shanghai foundation design standard}
requires: [basis, summation, gb50010_2010, gb55001_2021]
not_covered:
  - {zh: 基础与承台的强度和配筋（第6章、7.3）, en: "the strength and steel of footings and caps (chapter 6, 7.3)"}
  - {zh: 桩的水平承载力, en: the horizontal capacity of piles}
  - {zh: 侧阻与端阻的取值范围（表7.2.4-1）、静力触探法（7.2.5）, en: "the ranges of pile resistance (table 7.2.4-1) and cone tests (7.2.5)"}
  - {zh: 沉降差与倾斜（5.3.6）, en: differential settlement and tilt (5.3.6)}
  - {zh: 液化（8.2）, en: liquefaction (8.2)}
  - {zh: 地基处理、基坑、试验等（第9～16章）, en: "ground treatment, excavations and testing (chapters 9 to 16)"}
