kind: rules
title: {en: Big steps of expressions, fr: Grands pas des expressions}
points: 5
system: expr-evaluation
judgement: η, ξ ⊢ e ⇓ v
constructs:
  - {name: variables, forms: x}
  - {name: {en: arithmetic, fr: arithmétique}, forms: e1 op e2}
  - {name: let, forms: "let x := e1 in e2"}
  - {name: if, weight: 2, forms: if e1 then e2 else e3}
terms:
  η: ["∅", "x -> 5", "x -> true, y -> 7"]
  ξ: ["∅"]
  x: [x, y]
  op: [+, "-", "*", /]
  e: ["2", "6", "true", "false", x, y, x + 1, 1 < 2, 1 / 0]
