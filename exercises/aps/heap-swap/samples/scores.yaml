blocks.txt: 3
cell-by-cell.txt: 3
copied.txt: {score: 1.5, mistake: copied}
no-length.txt: {score: 2.54, mistake: header-missing}
