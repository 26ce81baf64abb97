kind: heap
title: {en: A world with aliases, fr: Un monde avec des alias}
points: 3
template: program.pcf
holes: {start: 2..9, step: 10..19, last: 30..59}
