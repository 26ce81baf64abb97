kind: mips-routine
title: {en: The primitive ifz, fr: La primitive ifz}
points: 3
routine: ifz
arguments: [$a0, $a1, $a2]
result: $v0
imports: force
max-steps: 50000
scenarios:
  - name: {en: integers, fr: entiers}
    hint: &choice
      en: The integer is the second word of the block. Zero chooses `$a1`, and any other number `$a2`.
      fr: L'entier est le second mot du bloc. Zéro choisit `$a1`, et tout autre nombre `$a2`.
    heap: {zero: [0, 0], one: [0, 1], minus: [0, -1], big: [0, 65536], a: [0, 10], b: [0, 20]}
    with: [zero, a, b]
    returns: a
    then:
      - {with: [one, a, b], returns: b}
      - {with: [minus, a, b], returns: b}
      - {with: [big, a, b], returns: b}

  - name: {en: a thunk as the condition, fr: un glaçon en condition}
    hint:
      en: Force the condition before you look at it.
      fr: Forcez la condition avant de la regarder.
    weight: 2
    heap: {t: [3, f], f: [2, code], u: [3, g], g: [2, code2], zero: [0, 0], five: [0, 5], a: [0, 10], b: [0, 20]}
    callees:
      code: {given: {$a1: f}, returns: zero}
      code2: {given: {$a1: g}, returns: five}
    with: [t, a, b]
    returns: a
    leaves: {t: [4, zero]}
    then:
      - {with: [t, a, b], returns: a}
      - {with: [u, a, b], returns: b, leaves: {u: [4, five]}}

  - name: {en: only the first branch is forced, fr: seule la première branche est forcée}
    hint: &lazy
      en: Force the branch that is chosen, and only that one.
      fr: Forcez la branche choisie, et elle seule.
    weight: 2
    heap: {zero: [0, 0], t: [3, f], f: [2, code], u: [3, g], g: [2, other], a: [0, 10]}
    callees: {code: {given: {$a1: f}, returns: a}, other: {calls: 0}}
    with: [zero, t, u]
    returns: a
    leaves: {t: [4, a]}
    then: {with: [zero, t, u], returns: a}

  - name: {en: only the second branch is forced, fr: seule la seconde branche est forcée}
    hint: *lazy
    weight: 2
    heap: {n: [0, -3], t: [3, f], f: [2, other], u: [3, g], g: [2, code], h: [2, body]}
    callees: {code: {given: {$a1: g}, returns: h}, other: {calls: 0}, body: {calls: 0}}
    with: [n, t, u]
    returns: h
    leaves: {u: [4, h]}
    then: {with: [n, t, u], returns: h}

  - name: {en: branches that are not integers, fr: des branches qui ne sont pas des entiers}
    hint: &any-value
      en: Return what `force` gives for the chosen branch, whatever its tag.
      fr: Renvoyez ce que `force` donne pour la branche choisie, quelle que soit son étiquette.
    heap: {zero: [0, 0], one: [0, 1], g: [2, body], cell: [1, one, zero]}
    callees: {body: {calls: 0}}
    with: [zero, g, cell]
    returns: g
    then:
      - {with: [one, g, cell], returns: cell}
      - {with: [zero, cell, g], returns: cell}
      - {with: [one, cell, g], returns: g}

  - name: {en: thunks that return thunks, fr: des glaçons qui renvoient des glaçons}
    hint: *any-value
    heap: {t: [3, f], f: [2, code], u: [4, zero], v: [3, g], g: [2, code2], w: [3, h], h: [2, code3], zero: [0, 0], a: [0, 10]}
    callees:
      code: {given: {$a1: f}, returns: u}
      code2: {given: {$a1: g}, returns: w}
      code3: {given: {$a1: h}, returns: a}
    with: [t, v, zero]
    returns: a
    leaves: {t: [4, zero], v: [4, a], w: [4, a]}

  - name: {en: thunks whose code calls ifz, fr: des glaçons dont le code appelle ifz}
    hint:
      en: A thunk's code may call `ifz` again, so each call must keep what it needs on the stack, not in static data.
      fr: Le code d'un glaçon peut rappeler `ifz`, donc chaque appel doit garder son état sur la pile, pas dans des données statiques.
    weight: 2
    heap:
      {t: [3, f], f: [2, code], u: [3, g], g: [2, code2], v: [3, h], h: [2, code3],
       zero: [0, 0], a: [0, 10], b: [0, 20], c: [0, 30]}
    callees:
      code: {given: {$a1: f}, does: {with: [a, b, zero], returns: zero}, returns: zero}
      code2: {given: {$a1: g}, does: {with: [zero, c, a], returns: c}, returns: c}
      code3: {given: {$a1: h}, does: {with: [zero, c, a], returns: c}, returns: c}
    with: [t, u, a]
    returns: c
    leaves: {t: [4, zero], u: [4, c]}
    then: {with: [v, zero, b], returns: b, leaves: {v: [4, c]}}
