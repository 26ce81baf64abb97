kind: witness
title: {en: A stuck expression, fr: Une expression bloquée}
points: 2
language: expr
property: stuck
forbid: ["/"]
