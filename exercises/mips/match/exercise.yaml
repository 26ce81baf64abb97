kind: mips-routine
title: {en: Matching on a lazy list, fr: Filtrage d'une liste paresseuse}
points: 4
routine: match
arguments: [$a0, $a1, $a2]
result: $v0
imports: force
max-steps: 50000
scenarios:
  - name: {en: the empty list, fr: la liste vide}
    hint: &empty
      en: The empty list has 0 as its second word, and gives `$a1` as it is, unforced.
      fr: La liste vide a 0 pour second mot, et donne `$a1` tel quel, sans le forcer.
    heap: {nil: [1, 0, 0], e: [3, f], f: [2, other], c: [2, cons]}
    callees: {other: {calls: 0}, cons: {calls: 0}}
    with: [nil, e, c]
    returns: e

  - name: {en: a thunk of the empty list, fr: un glaçon de la liste vide}
    hint: &force-list
      en: Force the list before you look at it, and read the cell that `force` returns.
      fr: Forcez la liste avant de la regarder, et lisez la cellule que renvoie `force`.
    weight: 2
    heap: {t: [3, f], f: [2, code], nil: [1, 0, 0], e: [0, 7], c: [2, cons]}
    callees: {code: {given: {$a1: f}, returns: nil}, cons: {calls: 0}}
    with: [t, e, c]
    returns: e
    leaves: {t: [4, nil]}
    then: {with: [t, e, c], returns: e}

  - name: {en: a cell, fr: une cellule}
    hint: &apply
      en: Apply the closure to the head, then the closure that it returns to the tail. Force neither head nor tail.
      fr: Appliquez la fermeture à la tête, puis la fermeture obtenue à la queue. Ne forcez ni la tête ni la queue.
    weight: 3
    heap: {l: [1, x, y], x: [3, f], y: [3, f], f: [2, other], e: [3, f], c: [2, cons], d: [2, rest, x], r: [3, f]}
    callees:
      cons: {given: {$a0: x, $a1: c}, returns: d}
      rest: {given: {$a0: y, $a1: d}, returns: r}
      other: {calls: 0}
    with: [l, e, c]
    returns: r

  - name: {en: an endless list, fr: une liste infinie}
    hint: *force-list
    weight: 3
    heap: {t: [3, f], f: [2, code], l: [1, x, t], x: [0, 0], e: [0, 7], c: [2, cons], d: [2, rest, x]}
    callees:
      code: {given: {$a1: f}, returns: l}
      cons: {given: {$a0: x, $a1: c}, returns: d, calls: 2}
      rest: {given: {$a0: t, $a1: d}, returns: x, calls: 2}
    with: [t, e, c]
    returns: x
    leaves: {t: [4, l]}
    then: {with: [t, e, c], returns: x}

  - name: {en: a thunk that returns a thunk, fr: un glaçon qui renvoie un glaçon}
    hint: *force-list
    heap: {t: [3, f], f: [2, code], u: [3, g], g: [2, code2], nil: [1, 0, 0], e: [0, 7], c: [2, cons]}
    callees:
      code: {given: {$a1: f}, returns: u}
      code2: {given: {$a1: g}, returns: nil}
      cons: {calls: 0}
    with: [t, e, c]
    returns: e
    leaves: {t: [4, nil], u: [4, nil]}

  - name: {en: an empty list whose code calls match, fr: une liste vide dont le code appelle match}
    hint: &re-entrant
      en: The code that runs may call `match` again, so each call must keep what it needs on the stack, not in static data.
      fr: Le code exécuté peut rappeler `match`, donc chaque appel doit garder son état sur la pile, pas dans des données statiques.
    heap: {t: [3, f], f: [2, code], nil: [1, 0, 0], e: [0, 7], c: [2, cons]}
    callees:
      code: {given: {$a1: f}, does: {with: [nil, nil, c], returns: nil}, returns: nil}
      cons: {calls: 0}
    with: [t, e, c]
    returns: e
    leaves: {t: [4, nil]}

  - name: {en: code that calls match, fr: du code qui appelle match}
    hint: *re-entrant
    weight: 3
    heap:
      {t: [3, f], f: [2, code], l: [1, x, m], m: [1, y, nil], nil: [1, 0, 0], x: [0, 1], y: [0, 2], e: [0, 7],
       c: [2, cons], d: [2, rest], c2: [2, cons2], d2: [2, rest2]}
    callees:
      code: {given: {$a1: f}, does: {with: [nil, l, c2], returns: l}, returns: l}
      cons: {given: {$a0: x, $a1: c}, does: {with: [m, e, c2], returns: y}, returns: d}
      rest: {given: {$a0: m, $a1: d}, returns: x}
      cons2: {given: {$a0: y, $a1: c2}, returns: d2}
      rest2: {given: {$a0: nil, $a1: d2}, returns: y}
    with: [t, e, c]
    returns: x
    leaves: {t: [4, l]}
