# Model-written answers, each with the result that it must get.
right.lazy: 2
pure.lazy: {score: 0, mistake: no-difference}
ill-typed.lazy: {score: 0, mistake: ill-typed}
