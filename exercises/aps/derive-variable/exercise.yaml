kind: derivation
title: {en: A variable's life, fr: La vie d'une variable}
points: 5
system: aps-evaluation
goal: "∅, ∅, ε ⊢cmds VAR x int; SET x 4; ECHO (add x 1) ⇝ (?, ?)"
