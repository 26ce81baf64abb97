# Model-written answers, each with the result that it must get.
right.txt: 3
old-target.txt: 2.57
ampersands.txt: 3
