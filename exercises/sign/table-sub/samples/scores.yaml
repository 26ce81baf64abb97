right.txt: 5
equations.txt: 5
transposed.txt: {score: 3.8, mistake: unsound}
