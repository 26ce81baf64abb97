kind: prediction
title: {en: Stack sizes around a call, fr: Tailles de pile autour d'un appel}
points: 2
program: program.expr
ask: [variable-stack, result-stack]
options: [no-tail-calls, slide-sizes]
