# Model-written answers, each with the result that it must get.
right.s: 4
same-closure-twice.s: {score: 1.43, mistake: wrong-argument}
tail-in-t-register.s: {score: 2.71, mistake: clobbered-register}
default-in-static-data.s: {score: 3.71, mistake: wrong-result}
own-shallow-force.s: {score: 3.71, mistake: wrong-calls}
