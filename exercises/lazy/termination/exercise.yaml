kind: essay
title: {en: The head of an endless list, fr: La tête d'une liste infinie}
points: 2
rubric:
  - points: 1
    text:
      en: "`match` forces its list only as far as the first `::`, which one unfolding of `l` reveals."
      fr: "`match` ne force sa liste que jusqu'au premier `::`, qu'un seul dépliage de `l` fait apparaître."
  - points: 1
    text:
      en: "`::` evaluates neither argument, and the tail `y` is never used, so the result is 0."
      fr: "`::` n'évalue aucun de ses arguments et la queue `y` ne sert jamais : le résultat est 0."
