kind: program
title: {en: Reaching a global, fr: Atteindre une globale}
points: 4
language: vm
reference: reference.expr
routine: power
inputs: {base: -999999999..999999999, n: 0..12}
cases: [{base: 2, n: 5}, {base: -4, n: 3}]
