scheme.vm: 4
loop.vm: 4
no-undefine.vm: {score: 0, mistake: wrong-result}
operands-swapped.vm: {score: 0, mistake: limit-exceeded}
