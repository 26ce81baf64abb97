# Model-written answers, each with the result that it must get.
right.txt: 2
one-a-line.txt: 2
all-copied.txt: {score: 0, mistake: wrong-prediction}
