kind: program
title: {en: Compiling a recursive function, fr: Compiler une fonction récursive}
points: 4
language: vm
reference: reference.expr
routine: fact
inputs: {n: 0..30}
cases: [{n: 3}, {n: 10}]
options: labels
