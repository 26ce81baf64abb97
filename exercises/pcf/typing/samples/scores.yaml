# Model-written answers, each with the result that it must get.
most-general.txt: 2
instance.txt: 2
too-general.txt: 0
gives-the-value.txt: 0
