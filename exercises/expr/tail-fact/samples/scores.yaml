upward.expr: 4
not-tail.expr: {score: 0, mistake: stack-grows}
starts-at-zero.expr: {score: 0, mistake: wrong-result}
