kind: derivation
title: {en: A loop in natural semantics, fr: Une boucle en sémantique naturelle}
points: 5
system: while.rules
goal: "{x: 1, y: 5} ⊢ while x do (y := y + x; x := x - 1) ⇓ ?"
