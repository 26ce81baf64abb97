kind: prediction
title: {en: A matrix whose rows are shared, fr: Une matrice aux lignes partagées}
points: 4
program: program.aps
ask: [output, memory]
