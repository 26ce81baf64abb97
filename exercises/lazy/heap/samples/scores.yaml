thawed.txt: 3
never-forced.txt: 3
every-block.txt: 3
no-thunks.txt: 3
unrolled.txt: {score: 1.15, mistake: unrolled}
no-tag.txt: {score: 2.75, mistake: header-missing}
wrong-head.txt: {score: 2.7, mistake: wrong-content}
