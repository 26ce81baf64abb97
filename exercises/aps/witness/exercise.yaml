kind: witness
title: {en: Well typed yet stuck, fr: Bien typé et pourtant bloqué}
points: 2
language: aps
property: stuck
typed: true
forbid: [div, VAR]
