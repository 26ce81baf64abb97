slides.expr: 2
branches.expr: 2
stuck.expr: {score: 0, mistake: stuck}
typed.expr: {score: 0, mistake: well-typed}
