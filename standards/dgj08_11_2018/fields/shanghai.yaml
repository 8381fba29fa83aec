soils:
  fields:
    fkt: {title: {zh: 浅层平板试验的极限承载力统计值, en: Ultimate capacity from shallow plate tests}, unit: kPa, plausible: [20, 5000]}
piles:
  fields:
    Rk_test: {title: {zh: 静载试验的单桩极限承载力标准值, en: Ultimate capacity from load tests}, unit: kN, plausible: [20, 200000]}
    base_grouted: {title: {zh: 桩端后注浆, en: The base is grouted}, type: flag}
    sigma_pc: {title: {zh: 桩身有效预压应力, en: Effective prestress}, unit: MPa, plausible: [1, 20]}
caps:
  fields:
    settlement_controlled: {title: {zh: 沉降控制复合桩基, en: The piles only control settlement}, type: flag, default: false}
