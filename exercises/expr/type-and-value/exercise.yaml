kind: prediction
title: {en: Typed or stuck, fr: Typée ou bloquée}
points: 2
template: program.expr
ask: [type, value]
holes:
  a: 2..9
  b: 2..9
  c: 20..49
  relation: ["<", ">", "<=", ">="]
  other: ["false", "x", "x = 0"]
  last: ["x + 1", "x * x", "b"]
