kind: essay
title: {en: Laziness and effects, fr: Paresse et effets de bord}
points: 3
rubric:
  - points: 1
    text:
      en: Whether, when and how often an effect happens depends on what is demanded, not on the order of the text.
      fr: Qu'un effet ait lieu, quand et combien de fois, dépend de ce qui est demandé et non de l'ordre du texte.
  - points: 1
    text:
      en: A concrete example, such as a reference read too late, or an exception that escapes its handler in a thunk.
      fr: Un exemple concret, comme une référence lue trop tard, ou une exception qui échappe à son rattrapage dans un glaçon.
  - points: 1
    text:
      en: A reasoned conclusion, such as keeping the language pure and ordering effects explicitly, or making laziness explicit.
      fr: Une conclusion argumentée, comme garder le langage pur et ordonner les effets, ou rendre la paresse explicite.
