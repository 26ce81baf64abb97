kind: prediction
title: {en: The value of a recursive call, fr: La valeur d'un appel récursif}
points: 1
template: program.expr
holes: {n: 2..6, k: 2..9}
