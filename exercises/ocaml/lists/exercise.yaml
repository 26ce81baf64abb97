kind: ocaml-function
title:
  en: Three functions on lists
  fr: Trois fonctions sur les listes
points: 6
reference: reference.ml
forbid: [List.rev, List.rev_append, List.filter, List.find_all, List.filteri, List.filter_map, List.partition]
functions:
  - name: reverse
    type: "'a list -> 'a list"
  - name: keep
    type: ('a -> bool) -> 'a list -> 'a list
  - name: runs
    type: "'a list -> ('a * int) list"
    cases: "[[1; 1; 2; 1]; [7; 7; 7; 7; 7]]"
