kind: witness
title: {en: When the argument's sign matters, fr: Quand le signe de l'argument compte}
points: 2
language: sign
property: analyses-differ
between: [branch, argument]
