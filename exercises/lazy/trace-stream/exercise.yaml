kind: trace
title: {en: The head of an endless list, fr: La tête d'une liste infinie}
points: 3
program: program.lazy
