# Model-written answers, each with the result that it must get.
right.s: 3
off-by-one.s: {score: 1.75, mistake: wrong-calls}
signed-comparison.s: {score: 2, mistake: wrong-calls}
slow.s: {score: 2.5, mistake: too-slow}
