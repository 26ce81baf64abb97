kind: trace
title: {en: Running a conditional, fr: Exécuter une conditionnelle}
points: 3
template: program.vm
options: two-stacks
holes: {a: 2..9, b: 2..9, c: 11..19, test: [cmplt, cmple, cmpgt, cmpge]}
