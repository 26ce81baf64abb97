sum.expr: 2
condition.expr: 2
arity.expr: 2
dead-branch.expr: {score: 0, mistake: not-stuck}
division.expr: {score: 0, mistake: forbidden}
