# Model-written answers, each with the result that it must get.
right.txt: 3
skipped.txt: {score: 2, mistake: step-skipped}
