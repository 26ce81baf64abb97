kind: essay
title: {en: Following the argument's sign, fr: Suivre le signe de l'argument}
points: 3
rubric:
  - points: 1
    text:
      en: The table gives a sign for each function and each sign of its argument.
      fr: La table donne un signe pour chaque fonction et chaque signe de son argument.
  - points: 1
    text:
      en: An expression is analysed knowing the variable's sign, and a call looks up the sign found for its argument.
      fr: Une expression est analysée en connaissant le signe de la variable, et un appel consulte le signe de son argument.
  - points: 1
    text:
      en: The fixed point runs over all the pairs, from `Bot`, and still ends since there are finitely many.
      fr: Le point fixe porte sur tous les couples, à partir de `Bot`, et termine encore car ils sont en nombre fini.
