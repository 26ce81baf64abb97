kind: prediction
title: {en: "By value, by name, by need", fr: "Par valeur, par nom, par nécessité"}
points: 3
generator: {language: lazy, steps: 8, uses: [let, ifz, affiche]}
ask: output
strategy: [value, name, need]
