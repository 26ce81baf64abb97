# Model-written answers, each with the result that it must get.
insertion.s: 5
unsigned.s: {score: 3, mistake: wrong-output}
subtracts.s: {score: 4, mistake: runtime-error}
temporary-across-call.s: {score: 1, mistake: broken-convention}
