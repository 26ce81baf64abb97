named.txt: 4
wrong-name.txt: {score: 3.8, mistake: wrong-rule-name}
skipped-application.txt: {score: 3.2, mistake: missing-premise}
tail-as-int.txt: {score: 3.6, mistake: wrong-environment}
