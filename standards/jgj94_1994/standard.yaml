id: jgj94_1994
code: JGJ 94-94
title: {zh: 建筑桩基技术规范（旧版，仅桩基沉降）, en: "Technical code for building pile foundations (superseded; pile settlement only)"}
requires: [summation]
not_covered:
  - {zh: 除桩基沉降以外的全部条文, en: everything but pile settlement}
