id: jgj72_2004
code: JGJ 72-2004
title: {zh: 高层建筑岩土工程勘察规程（旧版，仅桩基沉降）, en: "Geotechnical investigation of tall buildings (superseded; pile settlement only)"}
requires: [summation]
not_covered:
  - {zh: 除桩基沉降以外的全部条文, en: everything but pile settlement}
