kind: heap
title: {en: Variables that hold vectors, fr: Des variables qui contiennent des vecteurs}
points: 3
program: program.aps
