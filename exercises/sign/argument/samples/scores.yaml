right.txt: 4
argument-ignored.txt: {score: 3, mistake: too-coarse}
positive-arguments-only.txt: {score: 3, mistake: unsound}
