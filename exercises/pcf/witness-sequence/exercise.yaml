kind: witness
title: {en: "A sequence that forgets nothing", fr: "Une séquence qui n'oublie rien"}
points: 1
language: pcf
property: options-differ
between: [standard, unit-sequence]
