kind: witness
title: {en: Lazy is not by value, fr: Paresseux n'est pas par valeur}
points: 2
language: lazy
property: strategies-differ
between: [need, value]
