scheme.vm: 4
roomy.vm: 4
frame-too-small.vm: {score: 0, mistake: runtime-error}
no-frames.vm: {score: 0, mistake: forbidden}
