title: {zh: GB 50007 加浙江省的桩基沉降深度（省规范的其余条文未验算）, en: "GB 50007 with Zhejiang's depth of pile settlement (the rest of the provincial code is not checked)"}
extends: gb50007
standards: [db33_1001_2003, jgj79_2012]
options: {pile_settlement: mindlin}
