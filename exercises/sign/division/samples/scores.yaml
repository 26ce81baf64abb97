right.txt: 6
exact-division.txt: {score: 5, mistake: unsound}
no-bot.txt: {score: 4.5, mistake: too-coarse}
