# Clause numbers below the chapter are not known. Limits that GB 50007 8.4 repeats are checked there.
- clause: "5"
  title: {zh: 非抗震区高层建筑筏基的基底不脱开, en: "Outside seismic regions, the raft of a tall building stays in contact"}
  subject: footing
  scope: is_raft
  provenance: unverified
  under: standard
  check: raft.contact
  force: shall
  declared: is_high_rise
  when: kern <= 1 or (seismic_intensity == 0 if known(seismic_intensity) else building.seismic_grade == "none")
  require: kern <= 1

- clause: "6"
  title: {zh: 箱形基础的混凝土强度等级, en: Concrete grade of a box foundation}
  subject: footing
  scope: is_raft and known(raft_type) and raft_type == "box"
  replaces: gb50007_2011
  provenance: unverified
  check: raft.concrete
  force: shall
  declared: known(concrete)
  unit: MPa
  require: concrete_grade.fcu(concrete) >= 25[MPa]

- clause: "6"
  title: {zh: 箱形基础的高度, en: Height of a box foundation}
  subject: footing
  scope: is_raft and known(raft_type) and raft_type == "box"
  provenance: unverified
  check: raft.box_height
  force: should
  parts:
    - require: box_h >= max(Lx, Ly)/20
    - require: box_h >= 3[m]
