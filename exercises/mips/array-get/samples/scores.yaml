# Model-written answers, each with the result that it must get.
right.s: 3
off-by-one.s: {score: 2.06, mistake: wrong-calls}
signed-comparison.s: {score: 2.06, mistake: wrong-calls}
slow.s: {score: 2.63, mistake: too-slow}
adds-first.s: {score: 2.44, mistake: runtime-error}
subtracts-first.s: {score: 2.44, mistake: runtime-error}
loads-first.s: {score: 2.44, mistake: runtime-error}
length-in-a-byte.s: {score: 2.44, mistake: wrong-calls}
