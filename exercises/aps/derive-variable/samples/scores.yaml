right.txt: 5
symbolic-address.txt: 5
address-as-value.txt: {score: 4.55, mistake: side-condition}
