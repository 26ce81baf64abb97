kind: ocaml-function
title:
  en: Adding and subtracting signs in OCaml
  fr: Somme et différence de signes en OCaml
points: 4
prelude: prelude.ml
reference: reference.ml
tests: tests.ml
functions:
  - name: sign_add
    type: sign -> sign -> sign
    property: best "+" ( + ) sign_add
    checks:
      - name: {en: like signs, fr: signes égaux}
        when: fun a b -> a = b && (a = Neg || a = Pos)
        weight: 3
      - name: {en: opposite signs, fr: signes opposés}
        when: fun a b -> has Neg a b && has Pos a b
        weight: 3
      - name: Zero
        when: fun a b -> has Zero a b && not (has Bot a b || has Top a b)
        weight: 2
      - name: Top
        when: fun a b -> has Top a b && not (has Bot a b)
        credit: each-input
      - name: Bot
        when: has Bot
        credit: each-input
  - name: sign_sub
    type: sign -> sign -> sign
    property: best "-" ( - ) sign_sub
    checks:
      - name: {en: like signs, fr: signes égaux}
        when: fun a b -> a = b && (a = Neg || a = Pos)
        weight: 3
      - name: {en: opposite signs, fr: signes opposés}
        when: fun a b -> has Neg a b && has Pos a b
        weight: 3
      - name: Zero
        when: fun a b -> has Zero a b && not (has Bot a b || has Top a b)
        weight: 2
      - name: Top
        when: fun a b -> has Top a b && not (has Bot a b)
        credit: each-input
      - name: Bot
        when: has Bot
        credit: each-input
