kind: trace
title: {en: Your own lazy trace, fr: Votre trace paresseuse}
points: 6
generator: {language: lazy, steps: 6, uses: [let, fun, ifz]}
