kind: trace
title: {en: One name bound twice, fr: Un même nom lié deux fois}
points: 4
template: program.lazy
holes: {a: 2..9, b: 2..9, c: 10..19, op: ["+", "-", "*"]}
