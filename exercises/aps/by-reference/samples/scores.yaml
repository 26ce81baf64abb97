# Model-written answers, each with the result that it must get.
right.txt: 4
with-statements.txt: 4
copied-back.txt: {score: 3.33, mistake: wrong-state}
table.txt: 4
with-working.txt: 4
