kind: witness
title: {en: "Effects by name", fr: "Des effets par nom"}
points: 2
language: pcf
property: strategies-differ
between: [value, name]
typed: true
forbid: [Fix, /]
