# Model-written answers, each with the result that it must get.
arithmetic.pcf: 2
with-its-own-test.pcf: 2
alias-not-copy.pcf: {score: 0, mistake: wrong-effect}
