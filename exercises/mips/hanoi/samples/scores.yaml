# Model-written answers, each with the result that it must get.
right.s: 4
count-in-t-register.s: {score: 0.83, mistake: clobbered-register}
no-base-case.s: {score: 0, mistake: limit-exceeded}
pegs-swapped.s: {score: 1.33, mistake: wrong-argument}
computed-spare.s: {score: 3.67, mistake: wrong-argument}
counter-not-reset.s: {score: 3.67, mistake: wrong-result}
