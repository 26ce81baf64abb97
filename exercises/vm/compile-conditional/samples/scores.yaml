scheme.vm: 4
difference-first.vm: 4
index-not-shifted.vm: {score: 1, mistake: wrong-result}
wrong-when-equal.vm: {score: 2, mistake: wrong-result}
