# 审查人对审查意见的补充和修改，重新验算后仍然保留。What the reviewer adds to the comment sheet. It survives a new run.
# conclusion：合格、修改后复审或不合格。pass, revise or reject.
# edits：text 代替程序草拟的 draft，drawing 填图号，withdrawn 填撤销该条的理由。
#   Your text replaces the draft. To take an item off the sheet, give the reason in withdrawn.
# added：自己的意见。Your own items:  - {key: a1, text: 地下室外墙未注明抗渗等级。, drawing: 结施-03}
# answers：复审时逐条填写。For the second review:  a1: {reply: 已补充。, text: 同意。, closed: true}
format: 1
project_number: 审-007
client: ''
designer: ''
design_number: ''
drawings: ''
reviewing_body: ''
reference: ''
date: ''
conclusion: revise
edits:
  bearing.mean:
    draft: J-1、J-2 基底平均压力：以 J-1 最不利，pk = 569.2 kPa > fa = 212.2 kPa（D + L），不满足《建筑地基基础设计规范》GB 50007-2011 第 5.2.1 条，违反强制性条文《建筑与市政地基基础通用规范》GB 55003-2021 第 4.2.1 条，请复核修改。
    text: ''
    drawing: 结施-02
    withdrawn: ''
  request/drawing:
    draft: |-
      请在图纸中补充或明确：
      （1）上部结构永久荷载标准值，以便按《建筑地基基础设计规范》GB 50007-2011 第 5.4.3 条验算抗浮稳定性、整体抗浮稳定性。涉及 J-2、CT-1。
      （2）钢筋合力点至底面距离、混凝土强度等级，以便按《建筑地基基础设计规范》GB 50007-2011 第 8.2.8、8.2.9 条验算基础的受冲切承载力、基础的受剪承载力。涉及 J-2。
    text: ''
    drawing: ''
    withdrawn: ''
  request/calculation:
    draft: |-
      请补充计算书：
      （1）基本组合的荷载，以便按《建筑地基基础设计规范》GB 50007-2011 第 8.2.8、8.2.9 条、《建筑桩基技术规范》JGJ 94-2008 第 5.8.2 条验算基础的受冲切承载力、基础的受剪承载力、桩身受压承载力。涉及 J-2、CT-1。
      （2）准永久组合的荷载，以便按《建筑地基基础设计规范》GB 50007-2011 第 8.4.22 条、《建筑桩基技术规范》JGJ 94-2008 第 5.5.4 条验算主楼与裙房的沉降差、倾斜。涉及 J-2、CT-1。
      （3）相邻基础（J-2）的附加荷载或尺寸未知。请提供主楼与裙房的沉降差的验算（《建筑地基基础设计规范》GB 50007-2011 第 8.4.22 条）。涉及 J-2、CT-1。
    text: ''
    drawing: ''
    withdrawn: ''
  pile.usual_resistance/advice:
    draft: CT-1 侧阻力、端阻力与经验表的对照：qpk,i = 2500 kPa > 表列端阻力的高值 = 1700 kPa（粉质黏土 0–40 m），不符合《建筑桩基技术规范》JGJ 94-2008 第 5.3.5 条的建议。极限端阻力标准值高于规范表列的经验值，请复核。
    text: ''
    drawing: ''
    withdrawn: ''
added:
- key: a1
  text: 地下室外墙未注明抗渗等级。
  drawing: ''
  kind: shall
sent:
- number: 1
  key: bearing.mean
  kind: mandatory
  text: J-1、J-2 基底平均压力：以 J-1 最不利，pk = 569.2 kPa > fa = 212.2 kPa（D + L），不满足《建筑地基基础设计规范》GB 50007-2011 第 5.2.1 条，违反强制性条文《建筑与市政地基基础通用规范》GB 55003-2021 第 4.2.1 条，请复核修改。
  drawing: 结施-02
  findings:
  - [J-1, bearing.mean, false]
  - [J-2, bearing.mean, false]
- number: 2
  key: added/a1
  kind: shall
  text: 地下室外墙未注明抗渗等级。
  drawing: ''
  findings: []
- number: 3
  key: request/drawing
  kind: request
  text: |-
    请在图纸中补充或明确：
    （1）上部结构永久荷载标准值，以便按《建筑地基基础设计规范》GB 50007-2011 第 5.4.3 条验算抗浮稳定性、整体抗浮稳定性。涉及 J-2、CT-1。
    （2）钢筋合力点至底面距离、混凝土强度等级，以便按《建筑地基基础设计规范》GB 50007-2011 第 8.2.8、8.2.9 条验算基础的受冲切承载力、基础的受剪承载力。涉及 J-2。
  drawing: ''
  findings:
  - [J-2, stability.flotation, false]
  - [CT-1, stability.flotation, false]
  - [null, stability.flotation_whole, false]
  - [J-2, footing.punching, false]
  - [J-2, footing.shear, false]
- number: 4
  key: request/calculation
  kind: request
  text: |-
    请补充计算书：
    （1）基本组合的荷载，以便按《建筑地基基础设计规范》GB 50007-2011 第 8.2.8、8.2.9 条、《建筑桩基技术规范》JGJ 94-2008 第 5.8.2 条验算基础的受冲切承载力、基础的受剪承载力、桩身受压承载力。涉及 J-2、CT-1。
    （2）准永久组合的荷载，以便按《建筑地基基础设计规范》GB 50007-2011 第 8.4.22 条、《建筑桩基技术规范》JGJ 94-2008 第 5.5.4 条验算主楼与裙房的沉降差、倾斜。涉及 J-2、CT-1。
    （3）相邻基础（J-2）的附加荷载或尺寸未知。请提供主楼与裙房的沉降差的验算（《建筑地基基础设计规范》GB 50007-2011 第 8.4.22 条）。涉及 J-2、CT-1。
  drawing: ''
  findings:
  - [J-2, footing.punching, false]
  - [J-2, footing.shear, false]
  - [CT-1, pile.shaft, false]
  - [J-2, settlement.podium, false]
  - [CT-1, settlement.podium, false]
  - [null, settlement.tilt, false]
- number: 5
  key: pile.usual_resistance/advice
  kind: should
  text: CT-1 侧阻力、端阻力与经验表的对照：qpk,i = 2500 kPa > 表列端阻力的高值 = 1700 kPa（粉质黏土 0–40 m），不符合《建筑桩基技术规范》JGJ 94-2008 第 5.3.5 条的建议。极限端阻力标准值高于规范表列的经验值，请复核。
  drawing: ''
  findings:
  - [CT-1, pile.usual_resistance, false]
second_date: ''
second_conclusion: ''
answers:
  bearing.mean:
    reply: ''
    text: ''
    closed: null
  added/a1:
    reply: 已补充。
    text: ''
    closed: null
  request/drawing:
    reply: ''
    text: ''
    closed: null
  request/calculation:
    reply: ''
    text: ''
    closed: null
  pile.usual_resistance/advice:
    reply: ''
    text: ''
    closed: null
