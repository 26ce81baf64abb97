right.txt: 17
table.txt: 17
one-slip.txt: 16
first-call-only.txt: 9
