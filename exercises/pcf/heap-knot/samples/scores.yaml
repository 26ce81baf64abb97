blocks.txt: 3
as-terms.txt: 3
not-assigned.txt: {score: 2.14, mistake: wrong-pointer}
captures-itself.txt: {score: 2.31, mistake: wrong-pointer}
