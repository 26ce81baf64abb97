kind: derivation
title: {en: A typing derivation, fr: Une dérivation de typage}
points: 4
system: lazy-typing
goal: "∅ ⊢ fun f -> fun x -> f (f x) : ?"
