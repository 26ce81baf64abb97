kind: prediction
title: {en: What a lazy program prints, fr: Ce qu'affiche un programme paresseux}
points: 2
program: program.lazy
ask: output
strategy: need
