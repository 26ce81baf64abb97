right.txt: 2
course-notation.txt: 2
third-is-int.txt: 0
ill-typed.txt: 0
named-signature.txt: 2
