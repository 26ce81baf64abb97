kind: prediction
title: {en: "Reading a reference at the call", fr: "Lire une référence à l'appel"}
points: 1
program: program.pcf
