kind: program
title: {en: Factorial in constant stack, fr: La factorielle en pile constante}
points: 4
reference: reference.expr
routine: fact
inputs: {n: 0..30}
cases: [{n: 3}, {n: 10}]
constant-stack: [{n: 20}, {n: 200}]
