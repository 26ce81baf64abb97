kind: program
title: {en: Sort in place, fr: Trier en place}
points: 6
reference: reference.aps
routine: sort
inputs:
  t: {list: -20..20, length: 1..9}
cases:
  - {t: [3, 1, 2]}
  - {t: [5, 4, 3, 2, 1]}
  - {t: [2, -7, 2, 0]}
in-place: true
