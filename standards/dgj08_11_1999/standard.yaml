id: dgj08_11_1999
code: DGJ 08-11-1999
title: {zh: 上海市地基基础设计规范（旧版，仅桩基沉降）, en: "Shanghai foundation design code (superseded; pile settlement only)"}
requires: [summation]
not_covered:
  - {zh: 除桩基沉降以外的全部条文, en: everything but pile settlement}
