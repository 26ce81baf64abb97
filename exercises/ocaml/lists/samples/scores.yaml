# Model-written answers, each with the result that it must get.
accumulators.ml: 6
imperative.ml: 6
keep-reverses.ml: {score: 4, mistake: wrong-result}
library.ml: {score: 2, mistake: forbidden}
syntax-error.ml: 4
no-empty-case.ml: {score: 0, mistake: exception}
