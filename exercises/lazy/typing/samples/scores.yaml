# Model-written answers, each with the result that it must get.
most-general.txt: 2
instance.txt: 2
too-general.txt: 0
