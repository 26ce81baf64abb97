# Model-written answers, each with the result that it must get.
sum.pcf: 2
application.pcf: 2
commutes.pcf: {score: 0, mistake: no-difference}
