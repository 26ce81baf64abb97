# Model-written answers, each with the result that it must get.
right.txt: 1
static.txt: 0
