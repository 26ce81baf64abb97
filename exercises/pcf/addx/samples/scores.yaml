# Model-written answers, each with the result that it must get.
bare.txt: 1
labelled.txt: 1
world-of-the-definition.txt: 0
