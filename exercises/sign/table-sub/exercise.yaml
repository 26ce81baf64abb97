kind: sign-table
title:
  en: The sign of a difference
  fr: Le signe d'une différence
points: 5
operator: sub
