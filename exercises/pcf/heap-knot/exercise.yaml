kind: heap
title: {en: Recursion through a reference, fr: La récursion par une référence}
points: 3
program: program.pcf
