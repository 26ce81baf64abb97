kind: sign-analysis
title:
  en: Signs under mutual recursion
  fr: Signes et récursion mutuelle
points: 4
program: program.sign
