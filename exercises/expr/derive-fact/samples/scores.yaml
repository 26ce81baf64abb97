short.txt: 6
stops-early.txt: {score: 2, mistake: missing-premise}
wrong-base.txt: {score: 5.78, mistake: wrong-result}
