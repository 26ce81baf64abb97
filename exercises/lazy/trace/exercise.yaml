kind: trace
title: {en: Steps of a lazy evaluation, fr: Étapes d'une évaluation paresseuse}
points: 5
program: program.lazy
