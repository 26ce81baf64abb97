kind: derivation
title: {en: The derivation of fact(2), fr: La dérivation de fact(2)}
points: 6
system: expr-evaluation
goal: |
  ∅, ξ ⊢ fact(2) ⇓ ?
  where ξ = (fact ↦ (n, if n = 0 then 1 else n * fact(n - 1)))
