right.txt: 4
both-branches.txt: {score: 3, mistake: too-coarse}
wrong-branch.txt: {score: 3, mistake: unsound}
