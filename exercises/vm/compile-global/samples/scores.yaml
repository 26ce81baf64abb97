getglobal.vm: 4
loop.vm: 4
fixed-index.vm: {score: 0, mistake: wrong-result}
