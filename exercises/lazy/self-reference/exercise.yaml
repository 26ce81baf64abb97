kind: prediction
title: {en: Defined as itself, fr: Défini par lui-même}
points: 1
program: program.lazy
ask: value
