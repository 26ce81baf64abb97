kind: program
title: {en: A tail call in constant stack, fr: Un appel terminal en pile constante}
points: 4
language: vm
reference: reference.expr
routine: fact
inputs: {accu: -999999999..999999999, n: 0..30}
cases: [{accu: 1, n: 3}, {accu: 5, n: 10}]
constant-stack: [{accu: 1, n: 20}, {accu: 1, n: 200}]
