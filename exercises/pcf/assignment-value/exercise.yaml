kind: trace
title: {en: "Assignment as in C", fr: "L'affectation à la C"}
points: 3
template: program.pcf
holes: {a: 2..5, b: 6..9}
options: [assignment-value, address-of]
