kind: trace
title: {en: A call in its frame, fr: Un appel dans son bloc d'activation}
points: 3
template: program.vm
options: frames
holes: {a: 11..19, b: 2..9, op: [add, mul]}
