# Model-written answers, each with the result that it must get.
opposite.ml: 4
tupled.md: 4
forgets-bot.ml: {score: 3.8, mistake: partly-right}
zero-minus.ml: {score: 3.6, mistake: wrong-result}
ill-typed-sub.ml: {score: 2, mistake: ill-typed}
all-top.ml: {score: 0, mistake: constant}
