# Model-written answers, each with the result that it must get.
jr-call.s: 4
one-level.s: 4
own-main.s: 4
plain.s: 4
saved-register.s: 4
closure-in-a0.s: {score: 0.56, mistake: wrong-argument}
closure-is-thunk.s: {score: 3.33, mistake: runtime-error}
no-second-force.s: {score: 2.44, mistake: wrong-result}
no-update.s: {score: 0.56, mistake: wrong-heap}
ra-lost.s: {score: 0.56, mistake: wrong-return}
result-in-v0.s: {score: 1.56, mistake: wrong-result}
s0-not-restored.s: {score: 2.11, mistake: saved-register}
thunk-in-t-register.s: {score: 1.61, mistake: clobbered-register}
writes-caller-frame.s: {score: 2.11, mistake: caller-frame}
