# Model-written answers, each with the result that it must get.
right.txt: 1
french.txt: 1
wrong.txt: {score: 0, mistake: wrong-prediction}
