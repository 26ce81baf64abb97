kind: program
title: {en: Build a matrix, fr: Construire une matrice}
points: 4
reference: reference.aps
routine: identity
inputs:
  m: {ref: {list: {list: 2..9, length: 1..2}, length: 1..2}}
  n: 1..6
cases:
  - {m: [[7]], n: 1}
  - {m: [[7]], n: 3}
