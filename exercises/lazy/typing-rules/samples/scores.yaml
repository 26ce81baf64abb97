# Model-written answers, each with the result that it must get.
blackboard.txt: 7
ascii-applied.txt: 7
side-by-side.txt: 7
one-line-fr.txt: 7
latex.txt: 7
recursive-let.txt: {score: 6, mistake: wrongly-accepts}
three-slips.txt: {score: 4, mistake: wrongly-rejects}
no-primitives.txt: {score: 5, mistake: missing-rule}
anything.txt: {score: 0, mistake: wrong-result}
unreadable-let.txt: {score: 6, status: needs-review}
