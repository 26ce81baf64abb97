kind: derivation
title: {en: Threading the memory, fr: Faire circuler la mémoire}
points: 5
system: pcf-evaluation
goal: "∅, ∅ ⊢ Let x = Ref 1 In (x := !x + 2; !x) ↪ ?, ?"
