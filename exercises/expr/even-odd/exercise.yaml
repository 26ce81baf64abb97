kind: prediction
title: {en: Mutual recursion, fr: Récursion mutuelle}
points: 2
template: program.expr
ask: [type, value]
holes: {f: [even, odd], g: [even, odd], a: 3..9, b: 3..9, c: 10..49}
