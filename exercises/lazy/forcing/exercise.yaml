kind: choice
title: {en: What forces a value, fr: Ce qui force une valeur}
points: 2
several: true
choices:
  - text: "`+ 1 (/ 1 0)`"
    right: true
    why: {en: Addition needs both its arguments., fr: L'addition a besoin de ses deux arguments.}
  - text: "`(fun x -> 1) (/ 1 0)`"
    why: {en: The argument is never used., fr: L'argument ne sert jamais.}
  - text: "`ifz (/ 1 0) 1 1`"
    right: true
    why: {en: "`ifz` needs its test, even when the branches agree.", fr: "`ifz` a besoin de son test, même si les branches sont égales."}
  - text: "`let f = + (/ 1 0) in 1`"
    why: {en: "`f` is never used.", fr: "`f` ne sert jamais."}
