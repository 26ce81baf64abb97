real.txt: 2
formula.txt: 2
no-argument.txt: 1
