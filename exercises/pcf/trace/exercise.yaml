kind: trace
title: {en: "The world, step by step", fr: "Le monde, pas à pas"}
points: 3
template: program.pcf
holes: {a: 1..4, b: 5..9, k: 2..5}
