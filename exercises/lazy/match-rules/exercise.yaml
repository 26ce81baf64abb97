kind: rules
title: {en: Reduction rules of a lazy match, fr: Règles de réduction d'un filtrage paresseux}
points: 3
system: lazy-reduction
judgement: e -> e'
constructs:
  - name: {en: "match on []", fr: "filtrage de []"}
    forms: "match [] with [] -> e2 | x :: y -> e3"
  - name: {en: "match on ::", fr: "filtrage de ::"}
    forms: "match e4 :: e5 with [] -> e2 | x :: y -> e3"
  - name: {en: contexts, fr: contextes}
    forms: ["match e1 with [] -> e2 | x :: y -> e3", "e4 :: e5"]
    optional: ":: e4"
# Programs are closed, so only the second branch has free variables.
terms:
  x: [x]
  y: [y]
  e1: ["1", "[]", "1 :: []", + 1 2, fun z -> z, "ifz 0 [] []", "(fun z -> z) []", "ifz (+ 1 2) [] []", "(+ 1 2) :: []", "1 :: ifz 0 [] []"]
  e2: ["0", + 3 4, fun x -> x]
  e3: ["5", x, y, + 5 6, "x :: y", fun x -> x y]
  e4: ["1", + 1 2, fun z -> z]
  e5: ["[]", "2 :: []", "ifz 0 [] []"]
