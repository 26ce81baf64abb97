# Model-written answers, each with the result that it must get.
with-vset.aps: 4
one-shared-row.aps: {score: 1, mistake: wrong-effect}
rows-not-allocated.aps: {score: 0, mistake: runtime-error}
without-var.aps: {score: 0, mistake: ill-typed}
