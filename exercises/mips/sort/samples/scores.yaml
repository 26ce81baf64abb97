# Model-written answers, each with the result that it must get.
insertion.s: 5
unsigned.s: {score: 2.86, mistake: wrong-output}
subtracts.s: {score: 4.29, mistake: runtime-error}
temporary-across-call.s: {score: 0.71, mistake: broken-convention}
array-too-short.s: {score: 4.29, mistake: wrong-output}
