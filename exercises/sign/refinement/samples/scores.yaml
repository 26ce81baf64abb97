answered.txt: {score: 0, status: needs-review}
no-words.txt: {score: 0, status: unreadable}
