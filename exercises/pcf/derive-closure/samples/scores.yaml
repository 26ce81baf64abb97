static.txt: 4
dynamic.txt: {score: 3.6, mistake: wrong-environment}
