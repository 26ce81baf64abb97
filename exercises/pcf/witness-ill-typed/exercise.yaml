kind: witness
title: {en: "Refused, yet harmless", fr: "Refusé, mais sans danger"}
points: 2
language: pcf
property: ill-typed-not-stuck
forbid: [Ifz]
