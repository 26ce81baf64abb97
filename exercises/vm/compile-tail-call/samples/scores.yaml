scheme.vm: 4
product-on-results.vm: 4
keeps-arguments.vm: {score: 0, mistake: stack-grows}
ignores-accu.vm: {score: 1, mistake: wrong-result}
