kind: program
title: {en: Repairing a translation, fr: Réparer une traduction}
points: 3
language: vm
reference: reference.expr
routine: twice
options: labels
starter: starter.vm
inputs: {y: -999999999..999999999}
cases: [{y: 40}]
