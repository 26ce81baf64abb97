# Model-written answers, each with the result that it must get.
right.sign: 2
no-argument.sign: {score: 0, mistake: no-difference}
undefined.sign: {score: 0, mistake: undefined-name}
