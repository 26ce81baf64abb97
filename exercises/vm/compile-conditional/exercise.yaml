kind: program
title: {en: Compiling a conditional by hand, fr: Compiler une conditionnelle à la main}
points: 4
language: vm
reference: reference.expr
routine: f
options: two-stacks
inputs: {x: -999999999..999999999, y: -999999999..999999999}
cases: [{x: 2, y: 9}, {x: 7, y: 3}]
