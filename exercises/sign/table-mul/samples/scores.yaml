right.txt: 5
top-absorbs.txt: {score: 4.8, mistake: too-coarse}
