# Model-written answers, each with the result that it must get.
right.s: 3
branch-in-a2.s: {score: 1.91, mistake: clobbered-register}
forces-both.s: {score: 2.45, mistake: wrong-calls}
tests-the-tag.s: {score: 0.82, mistake: wrong-result}
branch-in-static-data.s: {score: 2.45, mistake: wrong-result}
integers-only.s: {score: 2.73, mistake: wrong-result}
own-shallow-force.s: {score: 2.73, mistake: wrong-result}
