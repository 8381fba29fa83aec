- clause: "5.1.3, 5.4.1"
  title: {zh: 地震作用标准组合, en: Standard combinations with earthquake}
  subject: [footing, cap]
  provenance: unverified
  under: actions
  values:
    psi_earthquake:
      title: {zh: 与地震作用组合时的组合值系数, en: Factor on a load that accompanies an earthquake}
      reported: false
      cases:
        - {when: load.action == "earthquake", formula: "0"}
        - {when: load.action == "wind", formula: "0.2"}
        - {when: load.action == "snow", formula: "0.5"}
        - {when: known(psi_lasting), formula: "max(0.5, psi_lasting)"}
        - formula: "1"
          assumed: {zh: 活荷载的 ψq 不明，按全额计入试算。, en: "A live load's ψq is unknown, so it is tried in full."}
          needs: building.use
  combines:
    into: seismic
    permanent: "1"
    leading: 1 if load.action == "earthquake" else 0
    accompanying: psi_earthquake
    needs_leading: true
  note:
    zh: 只用于地基和桩的抗震承载力；含地震作用的基本组合未生成，构件承载力未按其验算。
    en: They serve the seismic capacity of ground and piles. No basic combination with earthquake is built, so strength is not checked under one.
