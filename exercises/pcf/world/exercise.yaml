kind: prediction
title: {en: "The final world", fr: "Le monde final"}
points: 2
program: program.pcf
ask: memory
