kind: ocaml-function
title:
  en: The sign of an expression in OCaml
  fr: Le signe d'une expression en OCaml
points: 5
prelude: prelude.ml
given: given.ml
reference: reference.ml
tests: tests.ml
functions:
  - name: expr
    type: (string -> sign) -> expr -> sign
    precondition: fun _ e -> well_formed e
    property: sound_and_sharp
    follow-through: true
    checks:
      - name: {en: constants and the variable, fr: constantes et variable}
        when: fun _ -> function Const _ | Var _ -> true | _ -> false
        cases: leaves
        count: 0
        weight: 2
      - name: {en: operators, fr: opérateurs}
        when: fun _ -> function Binop _ -> true | _ -> false
        cases: operations
        generator: draw binop
        count: 60
        weight: 3
      - name: {en: conditionals, fr: conditionnelles}
        when: fun _ -> function Ifzero _ -> true | _ -> false
        cases: conditionals
        generator: draw ifzero
        count: 60
        weight: 3
      - name: {en: calls, fr: appels}
        when: fun _ -> function Call _ -> true | _ -> false
        cases: calls
        generator: draw call
        count: 20
        weight: 2
