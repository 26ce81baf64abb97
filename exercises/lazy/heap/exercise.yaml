kind: heap
title: {en: The blocks of an endless list, fr: Les blocs d'une liste infinie}
points: 3
program: program.lazy
