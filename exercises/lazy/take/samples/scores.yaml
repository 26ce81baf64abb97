match-first.lazy: 4
one-too-many.lazy: {score: 1, mistake: wrong-result}
