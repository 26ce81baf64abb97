kind: mips-routine
title: {en: Towers of Hanoi, fr: Tours de Hanoï}
points: 4
routine: hanoi
arguments: [$a0, $a1, $a2, $a3]
result: $v0
imports: move_disc
max-steps: 100000
scenarios:
  - name: {en: no disc, fr: aucun disque}
    with: [0, 1, 3, 2]
    returns: 0

  - name: {en: one disc, fr: un disque}
    hint: &recursion
      en: Move n - 1 discs to the spare peg, then disc n, then the n - 1 discs onto it, and count every move.
      fr: Déplacez n - 1 disques sur la tige libre, puis le disque n, puis les n - 1 disques dessus, et comptez chaque coup.
    weight: 2
    callees: {move_disc: {given: {$a0: 1, $a1: 1, $a2: 3}, prints: "1:1>3"}}
    with: [1, 1, 3, 2]
    returns: 1
    output: "1:1>3"

  - name: {en: two discs, fr: deux disques}
    hint: *recursion
    weight: 3
    callees:
      move_disc:
        - {given: {$a0: 1, $a1: 20, $a2: 30}, prints: "1:20>30"}
        - {given: {$a0: 2, $a1: 20, $a2: 10}, prints: "2:20>10"}
        - {given: {$a0: 1, $a1: 30, $a2: 10}, prints: "1:30>10"}
    with: [2, 20, 10, 30]
    returns: 3
    output: "1:20>30 2:20>10 1:30>10"

  - name: {en: four discs, fr: quatre disques}
    hint: *recursion
    weight: 4
    callees:
      move_disc:
        - {given: {$a0: 1, $a1: 1, $a2: 2}, prints: "1:1>2", calls: 3}
        - {given: {$a0: 1, $a1: 2, $a2: 3}, prints: "1:2>3", calls: 3}
        - {given: {$a0: 1, $a1: 3, $a2: 1}, prints: "1:3>1", calls: 2}
        - {given: {$a0: 2, $a1: 1, $a2: 3}, prints: "2:1>3", calls: 2}
        - {given: {$a0: 2, $a1: 3, $a2: 2}, prints: "2:3>2"}
        - {given: {$a0: 2, $a1: 2, $a2: 1}, prints: "2:2>1"}
        - {given: {$a0: 3, $a1: 1, $a2: 2}, prints: "3:1>2"}
        - {given: {$a0: 3, $a1: 2, $a2: 3}, prints: "3:2>3"}
        - {given: {$a0: 4, $a1: 1, $a2: 3}, prints: "4:1>3"}
    with: [4, 1, 3, 2]
    returns: 15
    output: 1:1>2 2:1>3 1:2>3 3:1>2 1:3>1 2:3>2 1:1>2 4:1>3 1:2>3 2:2>1 1:3>1 3:2>3 1:1>2 2:1>3 1:2>3

  - name: {en: three discs on other pegs, fr: trois disques sur d'autres tiges}
    hint:
      en: The pegs may have any numbers, so pass the spare one down instead of computing it.
      fr: Les tiges peuvent porter n'importe quels numéros, donc transmettez la tige libre au lieu de la calculer.
    callees:
      move_disc:
        - {given: {$a0: 1, $a1: 7, $a2: 0}, prints: "1:7>0", calls: 2}
        - {given: {$a0: 2, $a1: 7, $a2: 40}, prints: "2:7>40"}
        - {given: {$a0: 1, $a1: 0, $a2: 40}, prints: "1:0>40"}
        - {given: {$a0: 3, $a1: 7, $a2: 0}, prints: "3:7>0"}
        - {given: {$a0: 1, $a1: 40, $a2: 7}, prints: "1:40>7"}
        - {given: {$a0: 2, $a1: 40, $a2: 0}, prints: "2:40>0"}
    with: [3, 7, 0, 40]
    returns: 7
    output: 1:7>0 2:7>40 1:0>40 3:7>0 1:40>7 2:40>0 1:7>0

  - name: {en: one call after another, fr: un appel après l'autre}
    hint:
      en: Each call counts its own moves, from zero.
      fr: Chaque appel compte ses propres coups, à partir de zéro.
    callees:
      move_disc:
        - {given: {$a0: 1, $a1: 1, $a2: 3}, prints: "1:1>3"}
        - {given: {$a0: 1, $a1: 3, $a2: 2}, prints: "1:3>2"}
    with: [1, 1, 3, 2]
    returns: 1
    then:
      - {with: [1, 3, 2, 1], returns: 1}
      - {with: [0, 2, 1, 3], returns: 0}
    output: 1:1>3 1:3>2
