kind: trace
title: {en: Parameters by reference, fr: Paramètres par référence}
points: 4
program: program.aps
