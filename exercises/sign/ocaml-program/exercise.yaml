kind: ocaml-function
title:
  en: The signs of a program in OCaml
  fr: Les signes d'un programme en OCaml
points: 5
prelude: prelude.ml
given: given.ml
reference: reference.ml
tests: tests.ml
functions:
  - name: analyse
    any-name: true
    type: program -> (string, sign) table
    keys: names
    forms: forms.ml
    precondition: well_formed
    property: sound_and_sharp
    checks:
      - name: {en: calls to earlier functions, fr: appels de fonctions déjà définies}
        when: fun p -> calls_only (fun caller callee -> callee < caller) p
        cases: backward
        generator: draw (fun caller callee -> callee < caller)
        count: 15
      - name: {en: calls to later functions, fr: appels de fonctions définies plus loin}
        when: fun p -> calls_only (fun caller callee -> callee > caller) p
        cases: forward
        generator: draw (fun caller callee -> callee > caller)
        count: 15
      - name: {en: recursion, fr: récursion}
        when: fun p -> calls_only (fun caller callee -> callee = caller) p
        cases: recursive
        generator: draw (fun caller callee -> callee = caller)
        count: 15
      - name: {en: mutual recursion, fr: récursion mutuelle}
        cases: mutual
        generator: draw (fun _ _ -> true)
        count: 30
      - name: {en: many rounds, fr: nombreux tours}
        cases: chains
        count: 0
