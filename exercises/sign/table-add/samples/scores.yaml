right.txt: 5
markdown.txt: 5
opposites-cancel.txt: {score: 4.6, mistake: unsound}
all-top.txt: {score: 1.8, mistake: top-throughout}
