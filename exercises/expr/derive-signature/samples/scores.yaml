right.txt: 4
one-branch.txt: {score: 2.4, mistake: missing-premise}
call-as-nat.txt: {score: 3.6, mistake: side-condition}
