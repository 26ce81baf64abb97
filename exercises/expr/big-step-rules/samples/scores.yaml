# Model-written answers, each with the result that it must get.
right.txt: 5
one-line.txt: 5
strict-if.txt: {score: 3, mistake: wrongly-rejects}
