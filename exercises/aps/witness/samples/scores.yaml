# Model-written answers, each with the result that it must get.
out-of-bounds.aps: 2
empty.aps: 2
uninitialised.aps: 2
division.aps: {score: 0, mistake: forbidden}
ill-typed.aps: {score: 0, mistake: ill-typed}
loops.aps: {score: 0, mistake: not-stuck}
