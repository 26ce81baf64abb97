# Model-written answers, each with the result that it must get.
pairs.txt: 2
names.txt: 2
other-branch.txt: 1
