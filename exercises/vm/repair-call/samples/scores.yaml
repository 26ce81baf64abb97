slides.vm: 3
function-first.vm: 3
unchanged.vm: {score: 0, mistake: wrong-result}
no-swap.vm: {score: 0, mistake: runtime-error}
with-prose.vm: 3
