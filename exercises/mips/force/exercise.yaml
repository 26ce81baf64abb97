kind: mips-routine
title: {en: The routine force, fr: La routine force}
points: 4
routine: force
arguments: [$a0]
result: $a0
max-steps: 50000
scenarios:
  - name: {en: integers, fr: entiers}
    hint: &as-it-is
      en: A block whose tag is at most 2 is a value already, and is returned as it is.
      fr: Un bloc d'étiquette au plus 2 est déjà une valeur, et se renvoie tel quel.
    # Payloads that look like tags or addresses must not be taken for them.
    heap: {n: [0, 42], three: [0, 3], four: [0, 4], zero: [0, 0], minus: [0, -7], big: [0, n]}
    with: n
    returns: n
    then:
      - {with: three, returns: three}
      - {with: four, returns: four}
      - {with: zero, returns: zero}
      - {with: minus, returns: minus}
      - {with: big, returns: big}

  - name: {en: a closure and a list cell, fr: une fermeture et une cellule de liste}
    hint: *as-it-is
    heap: {g: [2, body, n], cell: [1, t, t], t: [3, f], f: [2, code], n: [0, 1]}
    callees: {body: {calls: 0}, code: {calls: 0}}
    with: g
    returns: g
    then: {with: cell, returns: cell}

  - name: {en: thawed thunks, fr: glaçons dégelés}
    hint:
      en: A block with tag 4 holds its value in its second word.
      fr: Un bloc d'étiquette 4 contient sa valeur dans son second mot.
    weight: 3
    heap: {t: [4, n], n: [0, 3], u: [4, g], g: [2, body], v: [4, cell], cell: [1, n, t]}
    callees: {body: {calls: 0}}
    with: t
    returns: n
    then:
      - {with: u, returns: g}
      - {with: v, returns: cell}

  - name: {en: a thunk, fr: un glaçon}
    hint: &thaw
      en: Run the thunk's closure once, leave the thunk as `[4 | value]`, and return the value.
      fr: Exécutez une fois la fermeture du glaçon, laissez le glaçon à `[4 | valeur]`, et renvoyez la valeur.
    weight: 4
    heap: {t: [3, f], f: [2, code, m], m: [0, 1], n: [0, 42]}
    callees: {code: {given: {$a1: f}, returns: n}}
    with: t
    returns: n
    leaves: {t: [4, n]}

  - name: {en: thunks forced twice, fr: glaçons forcés deux fois}
    hint: *thaw
    weight: 3
    heap: {t: [3, f], f: [2, code], n: [0, 3], u: [3, g], g: [2, code2], m: [0, 0]}
    callees:
      code: {given: {$a1: f}, returns: n}
      code2: {given: {$a1: g}, returns: m}
    with: t
    returns: n
    leaves: {t: [4, n]}
    then:
      - {with: u, returns: m, leaves: {u: [4, m]}}
      - {with: t, returns: n}
      - {with: u, returns: m}

  - name: {en: thunks of a closure and of a cell, fr: glaçons d'une fermeture et d'une cellule}
    hint: *as-it-is
    weight: 3
    heap: {t: [3, f], f: [2, code], g: [2, body], u: [3, h], h: [2, code2], cell: [1, t, v], v: [3, g]}
    callees:
      code: {given: {$a1: f}, returns: g}
      code2: {given: {$a1: h}, returns: cell}
      body: {calls: 0}
    with: t
    returns: g
    leaves: {t: [4, g]}
    then: {with: u, returns: cell, leaves: {u: [4, cell]}}

  - name: {en: a thunk that returns a thawed thunk, fr: un glaçon qui renvoie un glaçon dégelé}
    hint: &force-again
      en: What a thunk's code returns may be a thunk itself, thawed or not. Force it too, and update every thunk on the way.
      fr: Le code d'un glaçon peut renvoyer un glaçon, dégelé ou non. Forcez-le aussi, et mettez à jour chaque glaçon rencontré.
    weight: 3
    heap: {t: [3, f], f: [2, code], u: [4, n], n: [0, 4]}
    callees: {code: {given: {$a1: f}, returns: u}}
    with: t
    returns: n
    leaves: {t: [4, n]}

  - name: {en: a thunk that returns a thunk, fr: un glaçon qui renvoie un glaçon}
    hint: *force-again
    weight: 3
    heap: {t: [3, f], f: [2, code], u: [3, g], g: [2, code2], n: [0, -1]}
    callees:
      code: {given: {$a1: f}, returns: u}
      code2: {given: {$a1: g}, returns: n}
    with: t
    returns: n
    leaves: {t: [4, n], u: [4, n]}

  - name: {en: a chain of thunks, fr: une chaîne de glaçons}
    hint: *force-again
    weight: 3
    heap:
      {t1: [3, f1], f1: [2, code], t2: [3, f2], f2: [2, code], t3: [3, f3], f3: [2, code],
       t4: [3, f4], f4: [2, code], t5: [3, f5], f5: [2, code], t6: [4, g], g: [2, body]}
    callees:
      code:
        - {given: {$a1: f1}, returns: t2}
        - {given: {$a1: f2}, returns: t3}
        - {given: {$a1: f3}, returns: t4}
        - {given: {$a1: f4}, returns: t5}
        - {given: {$a1: f5}, returns: t6}
      body: {calls: 0}
    with: t1
    returns: g
    leaves: {t1: [4, g], t2: [4, g], t3: [4, g], t4: [4, g], t5: [4, g]}

  - name: {en: two thunks of one closure, fr: deux glaçons d'une même fermeture}
    hint: *thaw
    weight: 2
    heap: {t: [3, f], u: [3, f], f: [2, code], n: [0, 1], m: [0, 2]}
    callees:
      code:
        - {given: {$a1: f}, returns: n}
        - {given: {$a1: f}, returns: m}
    with: t
    returns: n
    leaves: {t: [4, n]}
    then: {with: u, returns: m, leaves: {u: [4, m]}}

  - name: {en: a thunk whose code calls force, fr: un glaçon dont le code appelle force}
    hint: &re-entrant
      en: A thunk's code may call `force` again, so each call must keep what it needs on the stack, not in static data.
      fr: Le code d'un glaçon peut rappeler `force`, donc chaque appel doit garder son état sur la pile, pas dans des données statiques.
    weight: 4
    heap: {t: [3, f], f: [2, code], u: [3, g], g: [2, code2], v: [3, h], h: [2, code3], a: [0, 1], b: [0, 2], c: [0, 3]}
    callees:
      code:
        given: {$a1: f}
        does: [{with: u, returns: b, leaves: {u: [4, b]}}, {with: a, returns: a}, {with: u, returns: b}]
        returns: a
      code2: {given: {$a1: g}, does: {with: v, returns: c, leaves: {v: [4, c]}}, returns: b}
      code3: {given: {$a1: h}, returns: c}
    with: t
    returns: a
    leaves: {t: [4, a]}

  - name: {en: chains within chains, fr: des chaînes dans des chaînes}
    hint: *re-entrant
    weight: 3
    heap:
      {t: [3, f], f: [2, code], u: [3, g], g: [2, code2], v: [3, h], h: [2, code3], w: [3, k], k: [2, code4],
       x: [3, l], l: [2, code5], a: [0, 1], b: [0, 2]}
    callees:
      code: {given: {$a1: f}, returns: u}
      code2: {given: {$a1: g}, does: {with: v, returns: b, leaves: {v: [4, b], w: [4, b]}}, returns: x}
      code3: {given: {$a1: h}, returns: w}
      code4: {given: {$a1: k}, returns: b}
      code5: {given: {$a1: l}, does: {with: w, returns: b}, returns: a}
    with: t
    returns: a
    leaves: {t: [4, a], u: [4, a], x: [4, a]}

programs:
  - lazy: let x = affiche 1 in let y = affiche 2 in let z = affiche 3 in + z (+ x z)
  - lazy: let rec sum n = ifz n 0 (+ n (sum (- n 1))) in let id x = x in let rec skip n = ifz n (sum 30) (id (skip (- n 1))) in skip 40
    weight: 2
