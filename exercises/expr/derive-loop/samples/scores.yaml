named.txt: 5
bad-sum.txt: {score: 4.62, mistake: side-condition}
stops-at-once.txt: {score: 0, mistake: skipped-nodes}
