id: summation
code: Layer summation
title: {zh: 按应力比定深度的分层总和法, en: Layer summation to a stress ratio}
requires: [basis]
