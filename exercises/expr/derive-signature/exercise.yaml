kind: derivation
title: {en: Checking a signature, fr: Vérifier une signature}
points: 4
system: expr-typing
goal: |
  Σ ⊢ def even(n) := if n = 0 then true else odd(n - 1) : nat -> bool
  where Σ = even : nat -> bool, odd : nat -> bool
