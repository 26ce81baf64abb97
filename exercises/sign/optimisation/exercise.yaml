kind: essay
title: {en: What signs are good for, fr: À quoi servent les signes}
points: 2
rubric:
  - points: 1
    text:
      en: Names a real optimisation, such as removing a branch of `ifzero` or the test for a zero divisor.
      fr: Cite une vraie optimisation, comme supprimer une branche de `ifzero` ou le test de division par zéro.
  - points: 1
    text:
      en: Says which sign allows it, and the change is sound, an expression that may not end included.
      fr: Dit quel signe la permet, et la transformation est correcte, même pour une expression qui peut ne pas terminer.
