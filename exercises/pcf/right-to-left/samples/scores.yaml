# Model-written answers, each with the result that it must get.
right.txt: 2
left-to-right.txt: 0
