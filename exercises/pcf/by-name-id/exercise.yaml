kind: prediction
title: {en: "An effect used once", fr: "Un effet utilisé une fois"}
points: 2
program: program.pcf
strategy: [value, name]
