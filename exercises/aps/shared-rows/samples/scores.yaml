# Model-written answers, each with the result that it must get.
right.txt: 4
french.txt: 4
separate-rows.txt: {score: 0, mistake: wrong-prediction}
row-forgotten.txt: {score: 3, mistake: wrong-prediction}
named-row.txt: 4
