# Model-written answers, each with the result that it must get.
right.txt: 2
french.txt: 2
always-by-value.txt: {score: 1, mistake: other-strategy}
one-line.txt: 2
