kind: program
title: {en: "Recursion without Fix", fr: "La récursion sans Fix"}
points: 4
reference: reference.pcf
routine: pow
inputs: {x: 0..40}
cases: [{x: 0}, {x: 5}]
forbid: [Fix]
