# Model-written answers, each with the result that it must get.
division.lazy: 2
omega.lazy: 2
endless-list.lazy: 2
both-fail.lazy: {score: 0, mistake: no-difference}
only-slow.lazy: {score: 0, status: needs-review}
