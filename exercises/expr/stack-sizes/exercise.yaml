kind: prediction
title: {en: The room that an expression needs, fr: La place que demande une expression}
points: 2
template: program.expr
ask: [variable-stack, result-stack]
holes:
  bound: ["x + 1", "(x + 1) * y", "let t := y in t * t"]
  left: ["a", "(a - x) * y", "((a + 1) * x - y) * 2"]
  right: ["a * y", "let b := a in b + x", "let b := a in let c := b in c - b"]
