kind: rules
title: {en: Typing rules of mini-ML, fr: Règles de typage de mini-ML}
points: 7
system: lazy-typing
judgement: "Γ ⊢ e : τ"
constructs:
  - {name: variables, forms: x}
  - {name: {en: integers, fr: entiers}, forms: n}
  - name: {en: arithmetic, fr: arithmétique}
    forms: op e1 e2
    optional: [op, op e1]
    terms: {e: &operands ["1", x, f, fun z -> z, "1 1"], Γ: ["∅", "x: int, f: int -> int"]}
  - name: ifz
    forms: ifz e1 e2 e3
    optional: [ifz, ifz e1, ifz e1 e2]
    terms: {e: *operands}
  - {name: fun, forms: fun x -> e}
  - {name: application, forms: e1 e2}
  - {name: let, forms: let x = e1 in e2}
synonyms:
  e1 op e2: op e1 e2
terms:
  Γ: ["∅", "x: int", "x: int -> int, y: int", "f: int -> int, y: (int -> int) -> int"]
  x: [x, y]
  n: ["0", "1", "-1", "42"]
  op: [+, "-", "*", /]
  e: ["1", x, y, f, x 1, x x, fun z -> z, fun z -> 1, fun z -> x, + x 1]
