kind: rules
title: {en: Typing rules of lists, fr: Règles de typage des listes}
points: 4
system: lazy-typing
judgement: "Γ ⊢ e : τ"
constructs:
  - {name: "[]", forms: "[]"}
  - name: "::"
    forms: "e1 :: e2"
    optional: ["::", ":: e1"]
    terms: {Γ: ["∅", "x: int list, l: (int -> int) list"]}
  - name: match
    weight: 2
    forms: "match e1 with [] -> e2 | x :: y -> e3"
    terms:
      e1: ["1", "[]", x, l, "1 :: []", "1 1"]
terms:
  Γ: ["∅", "l: int list", "x: int list, y: int, l: (int -> int) list"]
  x: [x]
  y: [y]
  e: ["1", x, y, l, "[]", "1 :: []", "x :: y", fun z -> z, + x 1, "1 1"]
