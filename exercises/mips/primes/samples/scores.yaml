# Model-written answers, each with the result that it must get.
sieve-on-the-heap.s: 6
trial-division.s: {score: 5, mistake: too-slow}
squares-pass.s: {score: 2, mistake: wrong-output}
plain-sieve.s: 6
