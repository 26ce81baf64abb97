kind: sign-analysis
title:
  en: Signs without dead branches
  fr: Signes sans les branches mortes
points: 4
program: program.sign
analysis: branch
