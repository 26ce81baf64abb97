kind: prediction
title: {en: "An effect never used", fr: "Un effet jamais utilisé"}
points: 2
program: program.pcf
strategy: [value, name]
