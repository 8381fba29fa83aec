treatments:
  fields:
    spacing_y: {title: {zh: 矩形布桩另一方向的间距, en: Other spacing of a rectangular pattern}, unit: m, plausible: [0.2, 12]}
