kind: program
title: {en: "Swapping two references", fr: "Échanger deux références"}
points: 2
reference: reference.pcf
routine: swap
inputs:
  a: {ref: -9..9}
  b: {ref: 10..30}
cases: [{a: 1, b: 12}]
