kind: prediction
title: {en: "Static binding", fr: "Liaison statique"}
points: 1
template: program.pcf
holes: {a: 0..9, b: 20..49, c: 1..9}
