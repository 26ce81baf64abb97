# Model-written answers, each with the result that it must get.
selection-with-tests.aps: 6
one-pass.aps: {score: 1, mistake: wrong-effect}
test-after-read.aps: {score: 0, mistake: runtime-error}
through-a-copy.aps: {score: 0, mistake: not-in-place}
