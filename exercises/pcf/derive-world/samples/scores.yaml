named.txt: 5
changes-only.txt: 5
stale-memory.txt: {score: 4.58, mistake: wrong-environment}
