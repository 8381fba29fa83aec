soils:
  fields:
    aw: {title: {zh: 含水比, en: Water ratio of red clay}, plausible: [0.1, 2], aliases: αw}
    density:
      title: {zh: 密实度, en: Density of a sand}
      type: choice
      choices: {loose: 松散, slightly_dense: 稍密, medium_dense: 中密, dense: 密实}
    compacted_fill:
      title: {zh: 满足表5.2.4条件的大面积压实填土, en: Wide compacted fill that meets the terms of table 5.2.4}
      type: choice
      choices: {silt: 粉土, gravel: 级配砂石}
