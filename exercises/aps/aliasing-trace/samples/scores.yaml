# Model-written answers, each with the result that it must get.
right.txt: 4
only-changes.txt: 4
copied.txt: {score: 3.43, mistake: aliasing}
arithmetic.txt: {score: 3.43, mistake: wrong-state}
with-remarks.txt: 4
