# Model-written answers, each with the result that it must get.
right.s: 4
count-in-t-register.s: {score: 0.8, mistake: clobbered-register}
no-base-case.s: {score: 0, mistake: limit-exceeded}
pegs-swapped.s: {score: 1.2, mistake: wrong-argument}
