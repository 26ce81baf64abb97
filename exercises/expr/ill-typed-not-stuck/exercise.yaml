kind: witness
title: {en: Refused and yet harmless, fr: Refusée et pourtant inoffensive}
points: 2
language: expr
property: ill-typed-not-stuck
