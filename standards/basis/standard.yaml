id: basis
code: Conventions
title: {zh: 几何、静力关系与工程文件的约定, en: "Geometry, statics and the project file's conventions"}
