# Model-written answers, each with the result that it must get.
association-list.ml: 5
map.ml: 5
function.ml: 5
global-table.ml: 5
one-pass.ml: {score: 1, mistake: wrong-result}
from-top.ml: {score: 3, mistake: partly-right}
ten-rounds.ml: {score: 4, mistake: wrong-result}
follows-calls.ml: {score: 2, mistake: limit-exceeded}
all-top.ml: {score: 0, mistake: constant}
