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
      - name: {en: "Neg, Zero and Pos", fr: "Neg, Zero et Pos"}
        when: fun a b -> not (has Bot a b || has Top a b)
        weight: 8
        credit: each-input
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
      - name: {en: "Neg, Zero and Pos", fr: "Neg, Zero et Pos"}
        when: fun a b -> not (has Bot a b || has Top a b)
        weight: 8
        credit: each-input
      - name: Top
        when: fun a b -> has Top a b && not (has Bot a b)
        credit: each-input
      - name: Bot
        when: has Bot
        credit: each-input
