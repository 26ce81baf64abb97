kind: heap
title: {en: A matrix in memory, fr: Une matrice en mémoire}
points: 4
template: program.aps
holes: {first: 10..39, second: 40..69, third: 70..99, i: 0..1}
