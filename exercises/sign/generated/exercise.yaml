kind: sign-analysis
title:
  en: Signs of your own program
  fr: Signes de votre propre programme
points: 4
generator:
  language: sign
  functions: 4
  rounds: 3
