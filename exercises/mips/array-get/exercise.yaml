kind: mips-routine
title: {en: Array access with a bounds check, fr: Accès à un tableau avec test des bornes}
points: 3
routine: get
arguments: [$a0, $a1]
result: $v0
imports: out_of_bounds
max-steps: 50000
cycle-budget: {cycles: 115, weight: 2}
scenarios:
  - name: {en: every element, fr: chaque élément}
    hint:
      en: The length comes first, so element i is 4 × (i + 1) bytes into the block.
      fr: La longueur vient en premier, donc l'élément i est à 4 × (i + 1) octets du début du bloc.
    weight: 4
    heap: {a: [3, 70, -8, 100000], b: [1, 5]}
    with: [a, 0]
    returns: 70
    then:
      - {with: [a, 1], returns: -8}
      - {with: [a, 2], returns: 100000}
      - {with: [b, 0], returns: 5}

  - name: {en: just past the end, fr: juste après la fin}
    hint: &bounds
      en: An index is valid from 0 up to the length, which is excluded.
      fr: Un indice est valide de 0 jusqu'à la longueur, exclue.
    weight: 2
    heap: {a: [3, 70, -8, 9]}
    callees: {out_of_bounds: {exits: true}}
    with: [a, 3]

  - name: {en: a negative index, fr: un indice négatif}
    hint: *bounds
    weight: 2
    heap: {a: [3, 70, -8, 9]}
    callees: {out_of_bounds: {exits: true}}
    with: [a, -1]

  - name: {en: an empty array, fr: un tableau vide}
    hint: *bounds
    heap: {a: [0]}
    callees: {out_of_bounds: {exits: true}}
    with: [a, 0]

  - name: {en: a huge index, fr: un indice énorme}
    hint: &compare-first
      en: Compare the index as it is, before you compute with it, which may overflow.
      fr: Comparez l'indice tel quel, avant tout calcul, qui peut déborder.
    heap: {a: [3, 70, -8, 9]}
    callees: {out_of_bounds: {exits: true}}
    with: [a, 0x40000001]

  - name: {en: an index far outside memory, fr: un indice loin hors de la mémoire}
    hint: *compare-first
    heap: {a: [3, 70, -8, 9]}
    callees: {out_of_bounds: {exits: true}}
    with: [a, 0x1fffffff]

  - name: {en: the largest index, fr: le plus grand indice}
    hint: *compare-first
    heap: {a: [3, 70, -8, 9]}
    callees: {out_of_bounds: {exits: true}}
    with: [a, 2147483647]

  - name: {en: the smallest index, fr: le plus petit indice}
    hint: *compare-first
    heap: {a: [3, 70, -8, 9]}
    callees: {out_of_bounds: {exits: true}}
    with: [a, -2147483648]

  - name: {en: the start of a long array, fr: le début d'un long tableau}
    hint:
      en: The length is a whole word.
      fr: La longueur occupe un mot entier.
    heap: {a: [65536, 70, -8]}
    with: [a, 1]
    returns: -8
