all-bot.txt: {score: 0, mistake: unsound}
argument-forgotten.txt: {score: 3, mistake: unsound}
right.txt: 4
