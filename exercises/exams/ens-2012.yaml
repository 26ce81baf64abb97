# Jean-Christophe Filliâtre's exam of 19 January 2012, at the École normale supérieure. The paper gives no points.
title:
  en: Programming languages and compilation, ENS 2012
  fr: Langages de programmation et compilation, ENS 2012
exercises:
  - {question: 1, exercise: sign-power2, points: 3}
  - {question: 2, exercise: sign-ocaml-operators, points: 4}
  - {question: 3, exercise: sign-ocaml-expr, points: 4, uses: 2}
  - {question: 4, exercise: sign-ocaml-program, points: 5, uses: [2, 3]}
  - {question: 5, exercise: sign-optimisation, points: 2}
  - {question: 6, exercise: sign-refinement, points: 3}
  - {question: 7, exercise: sign-witness, points: 2}
  - {question: 8, exercise: lazy-typing-rules, points: 7}
  - {question: 9, exercise: lazy-trace, points: 3}
  - {question: 10, exercise: lazy-witness, points: 2}
  - {question: 11, exercise: mips-force, points: 4}
  - {question: 12, exercise: mips-plus, points: 3}
  - {question: 13, exercise: lazy-list-typing-rules, points: 4}
  - {question: 14, exercise: lazy-match-rules, points: 3}
  - {question: 15, exercise: lazy-heap, points: 3}
  - {question: 16, exercise: lazy-termination, points: 2}
  - {question: 17, exercise: lazy-self-reference, points: 1}
  - {question: 18, exercise: lazy-affiche, points: 2}
  - {question: 19, exercise: lazy-effects, points: 3}
