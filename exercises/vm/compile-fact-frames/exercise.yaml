kind: program
title: {en: Factorial with activation frames, fr: La factorielle avec blocs d'activation}
points: 4
language: vm
reference: reference.expr
routine: fact
inputs: {n: 0..30}
cases: [{n: 3}, {n: 10}]
options: frames
forbid: [ubranch]
