kind: derivation
title: {en: A closure keeps its environment, fr: Une fermeture garde son environnement}
points: 4
system: pcf-evaluation
goal: "[x = 1], ∅ ⊢ Let f = Fun y -> x + y In Let x = 10 In f x ↪ ?, ∅"
