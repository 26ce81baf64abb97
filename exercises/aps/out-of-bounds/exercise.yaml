kind: prediction
title: {en: One element too far, fr: Un élément de trop}
points: 2
template: program.aps
holes: {start: 2..9, factor: 2..4}
ask: [output, failing-line]
