kind: ocaml-function
title:
  en: Binary search trees
  fr: Arbres binaires de recherche
points: 6
prelude: prelude.ml
reference: reference.ml
tests: tests.ml
functions:
  - name: elements
    type: tree -> int list
    precondition: ordered
    generator: search_tree
  - name: insert
    type: int -> tree -> tree
    precondition: fun _ t -> ordered t
    generator: fun size -> random 21 - 10, search_tree size
    property: holds_one_more
    checks:
      - name: {en: a new element, fr: un nouvel élément}
        when: fun x t -> not (List.mem x (elements t))
        weight: 2
      - name: {en: an element that is already there, fr: un élément déjà présent}
        when: fun x t -> List.mem x (elements t)
  - name: minimum
    type: tree -> int
    precondition: ordered
    generator: search_tree
    weight: 2
