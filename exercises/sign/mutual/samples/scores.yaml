right.txt: 4
first-round.txt: {score: 2, mistake: unsound}
small-calls-only.txt: {score: 3, mistake: unsound}
all-top.txt: {score: 1, mistake: top-throughout}
