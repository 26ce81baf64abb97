package grader.grading.signanalysis;

import grader.grading.kind.Mark;
import grader.grading.signtext.Credit;
import grader.grading.signtext.SignMistake;
import grader.lang.sign.FixedPoint;
import grader.lang.sign.Referee;
import grader.lang.sign.Sign;
import grader.lang.source.Text;

/** Marks one claim about one function, by proof or by counterexample. */
final class ClaimMarker {
    private static final Text RIGHT = new Text("Right: {0}.", "Juste : {0}.");
    private static final Text SHARPER = new Text(
            "Right: {0}, which is sharper than what the analysis finds.",
            "Juste : {0}, ce qui est plus précis que le résultat de l'analyse.");
    private static final Text COARSER = new Text(
            "{0} is true, but the analysis finds a sharper sign.", "{0} est vrai, mais l'analyse trouve plus précis.");
    private static final Text VACUOUS = new Text(
            "{0} is true only because the function never returns a value.",
            "{0} n'est vrai que parce que la fonction ne renvoie jamais de valeur.");
    private static final Text REFUTED = new Text("Not {0}: {1}.", "Pas {0} : {1}.");
    private static final Text UNDECIDED = new Text(
            "No analysis proves {0}, and no call was found that refutes it. A person will mark it.",
            "Aucune analyse ne prouve {0}, et aucun appel essayé ne le réfute. Une personne le notera.");

    private final FixedPoint reference;
    private final Referee referee;

    ClaimMarker(FixedPoint reference, Referee referee) {
        this.reference = reference;
        this.referee = referee;
    }

    boolean isTrue(String function, Sign claim) {
        return referee.proves(function, claim);
    }

    Mark mark(String function, Sign claim, boolean topThroughout) {
        Text name = Text.of(function);
        if (!isTrue(function, claim)) {
            return referee.refute(function, claim)
                    .map(call -> Mark.wrong(name, Credit.FULL, SignMistake.UNSOUND, REFUTED.with(claim, call.show())))
                    .orElseGet(() -> Mark.needsReview(name, Credit.FULL, UNDECIDED.with(claim)));
        }
        Sign expected = reference.signOf(function);
        if (claim.isWithin(expected)) {
            return Mark.right(name, Credit.FULL, (claim == expected ? RIGHT : SHARPER).with(claim));
        }
        SignMistake mistake = topThroughout ? SignMistake.TOP_THROUGHOUT : SignMistake.TOO_COARSE;
        Text message = (expected.isWithin(claim) ? COARSER : VACUOUS).with(claim);
        return Mark.mistaken(
                name,
                Credit.forCoarser(topThroughout),
                Credit.FULL,
                mistake,
                topThroughout ? message.then(Credit.TOP_THROUGHOUT) : message);
    }
}
