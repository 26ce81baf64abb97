kind: witness
title: {en: Seeing the sharing, fr: Observer le partage}
points: 2
language: lazy
property: strategies-differ
between: [need, name]
typed: true
