kind: prediction
title: {en: Inferring a signature, fr: Inférer une signature}
points: 2
program: program.expr
ask: type
