kind: trace
title: {en: Two calls and their returns, fr: Deux appels et leurs retours}
points: 17
program: program.vm
options: labels
