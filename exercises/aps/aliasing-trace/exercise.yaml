kind: trace
title: {en: Two names for one vector, fr: Deux noms pour un vecteur}
points: 4
program: program.aps
