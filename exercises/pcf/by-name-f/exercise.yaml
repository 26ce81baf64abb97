kind: prediction
title: {en: "An effect used twice", fr: "Un effet utilisé deux fois"}
points: 2
program: program.pcf
strategy: [value, name]
