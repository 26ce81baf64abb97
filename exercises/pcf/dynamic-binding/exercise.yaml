kind: prediction
title: {en: "Dynamic binding", fr: "Liaison dynamique"}
points: 1
template: program.pcf
holes: {a: 0..9, b: 20..49, c: 1..9}
options: [dynamic-binding]
