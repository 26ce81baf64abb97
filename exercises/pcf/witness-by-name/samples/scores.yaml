# Model-written answers, each with the result that it must get.
unused-argument.pcf: 2
new-cell-at-each-use.pcf: 2
used-once.pcf: {score: 0, mistake: no-difference}
recursion.pcf: 0
