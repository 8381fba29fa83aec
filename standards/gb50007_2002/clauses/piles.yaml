- clause: "3.0.5"
  title: {zh: 永久作用控制的基本组合, en: Basic combination governed by permanent load}
  subject: [footing, cap]
  replaces: gb55001_2021
  provenance: secondary
  values:
    gamma_G: {title: {zh: 永久作用分项系数, en: Factor on unfavourable permanent load}, reported: false, plausible: [1, 1.5], formula: "1.35"}

- clause: "8.5.17"
  title: {zh: 承台受冲切, en: Punching of the cap}
  subject: cap
  replaces: gb50007_2011
  provenance: unverified
  values:
    lambda_punching_least: {title: {zh: 冲跨比的下限, en: Least punching span ratio}, reported: false, formula: "0.2"}

- clause: "8.5.18"
  title: {zh: 承台受剪, en: Shear in the cap}
  subject: cap
  replaces: gb50007_2011
  provenance: unverified
  values:
    lambda_shear_least: {title: {zh: 剪跨比的下限, en: Least shear span ratio}, reported: false, formula: "0.3"}
