# Model-written answers, each with the result that it must get.
right.txt: 1
right-french.txt: 1
fails.txt: 0
