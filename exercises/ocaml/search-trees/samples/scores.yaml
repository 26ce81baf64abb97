# Model-written answers, each with the result that it must get.
at-the-root.ml: 6
swapped-arguments.ml: 6
duplicates.ml: {score: 5, mistake: wrong-result}
loses-subtrees.ml: {score: 3, mistake: wrong-result}
forgets-rec.ml: {score: 2, status: needs-review}
with-an-object.ml: {score: 4, status: needs-review}
