# Model-written answers, each with the result that it must get.
constants.txt: 4
infix.txt: 4
repeats-the-given.txt: 4
prose-fr.txt: 4
monomorphic.txt: {score: 3, mistake: wrongly-rejects}
free-branches.txt: {score: 2, mistake: wrongly-accepts}
tail-is-an-element.txt: 2
no-match.txt: {score: 2, mistake: missing-rule}
endless.txt: {score: 3, status: needs-review}
