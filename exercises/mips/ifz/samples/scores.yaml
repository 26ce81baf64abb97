# Model-written answers, each with the result that it must get.
right.s: 3
branch-in-a2.s: {score: 1.83, mistake: clobbered-register}
forces-both.s: {score: 2.33, mistake: wrong-calls}
tests-the-tag.s: {score: 0.67, mistake: wrong-result}
