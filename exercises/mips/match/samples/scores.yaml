# Model-written answers, each with the result that it must get.
right.s: 4
same-closure-twice.s: {score: 1, mistake: wrong-argument}
tail-in-t-register.s: {score: 2.5, mistake: clobbered-register}
