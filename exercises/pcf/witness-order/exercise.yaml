kind: witness
title: {en: "Order matters", fr: "L'ordre compte"}
points: 2
language: pcf
property: options-differ
between: [standard, right-to-left]
typed: true
