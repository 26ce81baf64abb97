kind: mips-routine
title: {en: The primitive plus, fr: La primitive plus}
points: 3
routine: plus
arguments: [$a0, $a1]
result: $v0
imports: force
max-steps: 50000
scenarios:
  - name: {en: two integers, fr: deux entiers}
    hint: &boxed
      en: The result is a new block with the tag 0, then the sum.
      fr: Le résultat est un bloc neuf, avec l'étiquette 0 puis la somme.
    weight: 2
    heap: {a: [0, 17], b: [0, 25]}
    with: [a, b]
    returns: [0, 42]

  - name: {en: "zero, negative and large numbers", fr: "zéro, négatifs et grands nombres"}
    hint: *boxed
    heap: {zero: [0, 0], three: [0, 3], four: [0, 4], minus: [0, -4], big: [0, 1234567891], low: [0, -2000000000]}
    with: [zero, three]
    returns: [0, 3]
    then:
      - {with: [four, zero], returns: [0, 4]}
      - {with: [zero, zero], returns: [0, 0]}
      - {with: [minus, four], returns: [0, 0]}
      - {with: [three, minus], returns: [0, -1]}
      - {with: [minus, minus], returns: [0, -8]}
      - {with: [big, three], returns: [0, 1234567894]}
      - {with: [low, big], returns: [0, -765432109]}
      - {with: [three, low], returns: [0, -1999999997]}

  - name: {en: a result used again, fr: un résultat réutilisé}
    hint: *boxed
    heap: {a: [0, 5], b: [0, 6]}
    with: [a, b]
    returns: [0, 11]
    as: r
    then:
      - {with: [a, b], returns: [0, 11], as: s}
      - {with: [r, s], returns: [0, 22]}

  - name: {en: thawed thunks, fr: glaçons dégelés}
    hint: &force-both
      en: Either argument may be a thunk, thawed or not. Force both, and read each integer from the block that `force` returns.
      fr: Chaque argument peut être un glaçon, dégelé ou non. Forcez les deux, et lisez chaque entier dans le bloc que renvoie `force`.
    weight: 2
    heap: {t: [4, a], u: [4, b], a: [0, 3], b: [0, 40]}
    with: [t, u]
    returns: [0, 43]
    then:
      - {with: [t, b], returns: [0, 43]}
      - {with: [a, u], returns: [0, 43]}

  - name: {en: a thunk on the left, fr: un glaçon à gauche}
    hint: *force-both
    weight: 2
    heap: {t: [3, f], f: [2, code], a: [0, 100], b: [0, 23], u: [3, g], g: [2, code2], v: [4, b]}
    callees:
      code: {given: {$a1: f}, returns: a}
      code2: {given: {$a1: g}, returns: a}
    with: [t, b]
    returns: [0, 123]
    leaves: {t: [4, a]}
    then: {with: [u, v], returns: [0, 123], leaves: {u: [4, a]}}

  - name: {en: a thunk on the right, fr: un glaçon à droite}
    hint: *force-both
    weight: 2
    heap: {t: [3, f], f: [2, code], a: [0, -9], b: [0, 4], u: [3, g], g: [2, code2], v: [4, a]}
    callees:
      code: {given: {$a1: f}, returns: b}
      code2: {given: {$a1: g}, returns: b}
    with: [a, t]
    returns: [0, -5]
    leaves: {t: [4, b]}
    then: {with: [v, u], returns: [0, -5], leaves: {u: [4, b]}}

  - name: {en: two thunks, fr: deux glaçons}
    hint: *force-both
    weight: 3
    heap: {t: [3, f], f: [2, code], u: [3, g], g: [2, code2], a: [0, 70000], b: [0, 8]}
    callees:
      code: {given: {$a1: f}, returns: a}
      code2: {given: {$a1: g}, returns: b}
    with: [t, u]
    returns: [0, 70008]
    leaves: {t: [4, a], u: [4, b]}

  - name: {en: the same thunk twice, fr: deux fois le même glaçon}
    hint: *force-both
    weight: 2
    heap: {t: [3, f], f: [2, code], a: [0, 21]}
    callees: {code: {given: {$a1: f}, returns: a}}
    with: [t, t]
    returns: [0, 42]
    leaves: {t: [4, a]}

  - name: {en: thunks that return thunks, fr: des glaçons qui renvoient des glaçons}
    hint: *force-both
    weight: 2
    heap:
      {t: [3, f], f: [2, code], u: [3, g], g: [2, code2], v: [3, h], h: [2, code3], w: [3, k], k: [2, code4],
       x: [4, b], a: [0, 1], b: [0, 2]}
    callees:
      code: {given: {$a1: f}, returns: v}
      code2: {given: {$a1: g}, returns: w}
      code3: {given: {$a1: h}, returns: a}
      code4: {given: {$a1: k}, returns: x}
    with: [t, u]
    returns: [0, 3]
    leaves: {t: [4, a], v: [4, a], u: [4, b], w: [4, b]}

  - name: {en: a thunk that forces the other, fr: un glaçon qui force l'autre}
    hint: *force-both
    heap: {t: [3, f], f: [2, code], u: [3, g], g: [2, code2], a: [0, 10], b: [0, 5]}
    callees:
      code: {given: {$a1: f}, does: {call: force, with: u}, returns: a}
      code2: {given: {$a1: g}, returns: b}
    with: [t, u]
    returns: [0, 15]
    leaves: {t: [4, a], u: [4, b]}

  - name: {en: thunks whose code calls plus, fr: des glaçons dont le code appelle plus}
    hint:
      en: A thunk's code may call `plus` again, so each call must keep what it needs on the stack, not in static data.
      fr: Le code d'un glaçon peut rappeler `plus`, donc chaque appel doit garder son état sur la pile, pas dans des données statiques.
    weight: 4
    heap:
      {t: [3, f], f: [2, code], u: [3, g], g: [2, code2], v: [3, h], h: [2, code3], w: [3, k], k: [2, code4],
       a: [0, 1], b: [0, 20], c: [0, 300], d: [0, 4000]}
    callees:
      code: {given: {$a1: f}, does: {with: [a, v], returns: [0, 21], as: r}, returns: r}
      code2: {given: {$a1: g}, does: {with: [w, d], returns: [0, 4300], as: s}, returns: s}
      code3: {given: {$a1: h}, returns: b}
      code4: {given: {$a1: k}, returns: c}
    with: [t, u]
    returns: [0, 4321]
    leaves: {t: [4, r], u: [4, s], v: [4, b], w: [4, c]}

# None of these prints while it adds, since either order of forcing is right.
programs:
  - lazy: let x = + 1 2 in let y = + x x in + (+ y x) (+ 10 y)
  - lazy: let rec sum n = ifz n 0 (+ (+ n (sum (- n 1))) (+ n 1)) in sum 40
