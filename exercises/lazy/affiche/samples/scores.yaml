# Model-written answers, each with the result that it must get.
right.txt: 2
by-name.txt: {score: 0, mistake: other-strategy}
