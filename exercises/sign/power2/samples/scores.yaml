right.txt: 3
french.txt: 3
symbols.txt: 3
wrong-f.txt: {score: 2, mistake: unsound}
coarse-f.txt: {score: 2.5, mistake: too-coarse}
all-top.txt: {score: 0, mistake: top-throughout}
two-signs.txt: {score: 2, mistake: contradictory}
misnamed.txt: {score: 2, mistake: unknown-function}
prose.txt: {score: 0, status: unreadable}
