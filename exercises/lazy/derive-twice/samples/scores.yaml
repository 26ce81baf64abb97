ascii.txt: 4
boxes.txt: 4
conclusion-last.txt: 4
two-types.txt: {score: 3.43, mistake: premise-mismatch}
no-extension.txt: {score: 3.43, mistake: wrong-environment}
unfinished.txt: {score: 2.29, mistake: missing-premise}
goal-only.txt: {score: 0, mistake: goal-only}
another-term.txt: {score: 0, mistake: another-goal}
