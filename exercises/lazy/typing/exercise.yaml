kind: prediction
title: {en: The type of map, fr: Le type de map}
points: 2
program: program.lazy
ask: type
