kind: prediction
title: {en: A vector is not copied, fr: Un vecteur n'est pas copié}
points: 2
template: program.aps
holes: {first: 1..9, second: 11..19, factor: 3..5}
ask: output
