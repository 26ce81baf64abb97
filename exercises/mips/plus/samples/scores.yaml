# Model-written answers, each with the result that it must get.
plain.s: 3
right-first.s: 3
with-own-force.s: 3
a1-across-call.s: {score: 0.5, mistake: clobbered-register}
no-force.s: {score: 0.5, mistake: wrong-result}
overwrites-argument.s: {score: 0.13, mistake: not-a-new-block}
short-block.s: {score: 0.63, mistake: outside-block}
sum-in-t-register.s: {score: 1.38, mistake: clobbered-register}
unboxed.s: {score: 0, mistake: not-a-new-block}
