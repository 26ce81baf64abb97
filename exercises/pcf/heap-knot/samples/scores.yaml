blocks.txt: 3
as-terms.txt: 3
not-assigned.txt: {score: 1.71, mistake: wrong-pointer}
captures-itself.txt: {score: 1.85, mistake: wrong-pointer}
