title: {zh: 上海市标准 DGJ 08-11-2018, en: Shanghai DGJ 08-11-2018}
standards: [dgj08_11_2018]
options: {pile_settlement: mindlin}
