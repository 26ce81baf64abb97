# Model-written answers, each with the result that it must get.
right.txt: 5
right-infix.txt: 5
argument-first.txt: {score: 4, mistake: argument-first}
arithmetic.txt: {score: 4, mistake: arithmetic}
wrong-branch.txt: {score: 4, mistake: wrong-branch}
shared.txt: {score: 4, mistake: wrong-redex}
skipped.txt: {score: 4, mistake: step-skipped}
only-the-value.txt: {score: 0, mistake: jump-to-value}
