kind: program
title: {en: The start of a list, fr: Le début d'une liste}
points: 4
reference: reference.lazy
routine: take
inputs:
  n: 0..8
  l: {list: -20..20, length: 0..6}
cases:
  - {n: 2, l: [7, 8, 9]}
  - {n: 5, l: [4, 1]}
