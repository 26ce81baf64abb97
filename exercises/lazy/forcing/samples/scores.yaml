right.txt: 2
by-value.txt: {score: 1, mistake: wrong-choice}
