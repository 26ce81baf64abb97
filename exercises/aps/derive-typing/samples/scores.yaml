right.txt: 4
no-subscripts.txt: 4
untyped-primitive.txt: {score: 3.69, mistake: missing-premise}
