kind: prediction
title: {en: "The other order", fr: "L'autre ordre"}
points: 2
template: program.pcf
holes: {a: 2..5, b: 6..9}
options: [right-to-left]
ask: [value, memory]
