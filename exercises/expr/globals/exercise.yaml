kind: prediction
title: {en: Which global is read, fr: Quelle globale est lue}
points: 3
template: program.expr
ask: memory
holes: {a: 2..5, b: 6..9, c: 2..9}
