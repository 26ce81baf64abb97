kind: sign-analysis
title:
  en: Signs of three functions
  fr: Signes de trois fonctions
points: 3
program: program.sign
