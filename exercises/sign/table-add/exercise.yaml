kind: sign-table
title:
  en: The sign of a sum
  fr: Le signe d'une somme
points: 5
operator: add
