kind: sign-table
title:
  en: The sign of a quotient
  fr: Le signe d'un quotient
points: 5
operator: div
