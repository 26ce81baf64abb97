# Model-written answers, each with the result that it must get.
content-changes-type.pcf: 2
self-application.pcf: 2
polymorphic.pcf: {score: 0, mistake: well-typed}
stuck.pcf: {score: 0, mistake: stuck}
