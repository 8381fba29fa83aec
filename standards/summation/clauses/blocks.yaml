- clause: summation
  title: {zh: 基底分块, en: A base made of rectangles}
  subject: [footing, cap]
  provenance: text
  values:
    A_blocks: {title: {zh: 各块面积之和, en: Area of the blocks}, unit: m2, reported: false, formula: "sum_over(raft_blocks, raft_block.lx*raft_block.ly)"}
    has_blocks: {title: {zh: 基底已分块, en: The base is cut into blocks}, type: flag, formula: "A_blocks > 0[m2]"}
    uses_blocks: {title: {zh: 按分块计算应力, en: Stress is found block by block}, type: flag, formula: has_blocks}
    blocks_fit:
      title: {zh: 分块与基底相符, en: The blocks make up the base}
      type: flag
      cases:
        - when: shape != "raft"
          undetermined: {zh: "分块的基础须为筏板。", en: "A member that is cut into blocks must have `shape: raft`."}
          needs: shape
        - when: block_overlap() > 0.01*A_blocks
          undetermined: {zh: 各块相互重叠。, en: The blocks overlap.}
          needs: raft_blocks
        - when: abs(A_blocks - A) > 0.02*A
          undetermined: {zh: 各块面积之和与 lx × ly 相差超过 2%。lx、ly 应为等面积矩形的边长。, en: "The blocks differ from lx × ly by over 2 %. Give lx and ly for the rectangle of equal area."}
          needs: raft_blocks
        - formula: "True"
    A_loaded: {title: {zh: 附加压力的作用面积, en: Area over which the added pressure acts}, unit: m2, reported: false, formula: A}
    p_blocks:
      title: {zh: 各块的平均附加压力, en: Mean added pressure on the blocks}
      unit: kPa
      reported: false
      formula: "area_pressure*A_loaded/A_blocks if area_pressure > 0[kPa] else min(N_lasting/A - pc, 0[kPa])"
    p_uneven:
      title: {zh: 该块压力与平均压力之差, en: The block's pressure less the mean}
      unit: kPa
      reported: false
      cases:
        - {when: "not any_over(raft_blocks, known(raft_block.F))", formula: "0[kPa]"}
        - formula: (N_lasting - Gk)*(raft_block.F/sum_over(raft_blocks, raft_block.F)/(raft_block.lx*raft_block.ly) - 1/A_blocks)
    block_pressure:
      title: {zh: 该块的附加压力, en: Added pressure on the block}
      unit: kPa
      reported: false
      cases: [{when: blocks_fit, formula: "max(p_blocks + p_uneven, 0[kPa])"}]

- clause: summation
  title: {zh: 基底分块, en: A base made of rectangles}
  subject: [footing, cap]
  scope: has_blocks
  provenance: text
  check: settlement.blocks
  force: shall
  require: blocks_fit
