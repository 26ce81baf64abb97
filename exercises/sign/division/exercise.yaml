kind: sign-analysis
title:
  en: Division, and functions that never return
  fr: Division et fonctions sans résultat
points: 6
program: program.sign
