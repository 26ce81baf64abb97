# Model-written answers, each with the result that it must get.
right.txt: 1
dynamic.txt: 0
