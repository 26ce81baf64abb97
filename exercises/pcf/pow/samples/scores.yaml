# Model-written answers, each with the result that it must get.
as-on-the-slides.pcf: 4
one-term.pcf: 4
let-rec.pcf: 0
knot-not-tied.pcf: {score: 1, mistake: wrong-result}
