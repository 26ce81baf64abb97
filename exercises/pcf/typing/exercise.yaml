kind: prediction
title: {en: "A type with references", fr: "Un type avec des références"}
points: 2
program: program.pcf
ask: type
