right.txt: 5
rule-of-signs.txt: {score: 4.2, mistake: unsound}
