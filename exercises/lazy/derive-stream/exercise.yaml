kind: derivation
title: {en: Typing an infinite list, fr: Typer une liste infinie}
points: 4
system: lazy-typing
goal: "∅ ⊢ let rec s = 1 :: s in match s with [] -> 0 | x :: y -> x : int"
