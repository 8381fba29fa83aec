format: 1
values:
  - {list: layers, row: "ZK1 #1", field: fak, value: 200 kPa}
