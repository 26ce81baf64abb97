# Model-written answers, each with the result that it must get.
whole-worlds.txt: 3
changes-only.txt: 3
one-slip.txt: {score: 2.5, mistake: wrong-state}
after-statements.txt: 3
chained.txt: 3
