kind: prediction
title: {en: A call that never comes back, fr: Un appel qui ne revient pas}
points: 2
template: program.vm
ask: memory
holes: {a: 20..60, b: 2..9}
