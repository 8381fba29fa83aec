piles:
  fields:
    closed_end: {title: {zh: 闭口桩, en: A hollow pile's end is closed}, type: flag}
    clean_base: {title: {zh: 干作业且清底干净, en: Made dry with a clean base}, type: flag, default: false}
    end_bearing: {title: {zh: 端承桩, en: The tip carries the whole load}, type: flag, default: false}
    steel: {title: {zh: 主筋牌号, en: Grade of the main bars}, type: choice, choices: {HPB300: [], HRB335: [], HRB400: [], HRB500: []}}
    confined_steel_area:
      title: {zh: 满足5.8.2箍筋条件的主筋面积, en: Area of main bars tied as 5.8.2 requires}
      unit: mm2
      plausible: [100, 500000]
