- clause: "3.1.13"
  title: {zh: 作用的分项系数, en: Partial factors on actions}
  subject: [footing, cap]
  provenance: text
  values:
    gamma_G:
      title: {zh: 永久作用分项系数, en: Factor on unfavourable permanent load}
      reported: false
      plausible: [1, 1.5]
      formula: "1.3"
