# Model-written answers, each with the result that it must get.
join.ml: 5
sharper.ml: 5
own-wrong-add.ml: 5
join-forgets-bot.ml: {score: 4.25, mistake: partly-right}
then-only.ml: {score: 3.5, mistake: wrong-result}
zero-is-positive.ml: {score: 4, mistake: wrong-result}
loops-on-calls.ml: {score: 4, mistake: limit-exceeded}
all-top.ml: {score: 0, mistake: constant}
