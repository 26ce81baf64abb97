# Model-written answers, each with the result that it must get.
paper.txt: 3
congruence.txt: 3
repeats-the-given.txt: 3
ellipses.txt: 3
latex.txt: 3
forces-the-cell.txt: {score: 1, status: needs-review, mistake: wrongly-reduces}
no-context.txt: {score: 2, mistake: missing-rule}
swapped.txt: {score: 2, mistake: wrong-result}
context-in-words.txt: {score: 2, status: needs-review}
