kind: sign-analysis
title:
  en: Signs that follow the argument
  fr: Signes selon l'argument
points: 4
program: program.sign
analysis: argument
