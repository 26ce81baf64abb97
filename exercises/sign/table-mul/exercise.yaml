kind: sign-table
title:
  en: The sign of a product
  fr: Le signe d'un produit
points: 5
operator: mul
