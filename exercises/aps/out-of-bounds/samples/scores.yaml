# Model-written answers, each with the result that it must get.
right.txt: 2
with-error.txt: 2
no-failure.txt: {score: 1, mistake: wrong-prediction}
nothing-printed.txt: {score: 1, mistake: wrong-prediction}
