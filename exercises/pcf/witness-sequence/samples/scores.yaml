# Model-written answers, each with the result that it must get.
numbers.pcf: 1
assignment.pcf: {score: 0, mistake: no-difference}
