package grader.grading.witness;

import grader.grading.kind.Mark;
import grader.grading.kind.Narration;
import grader.lang.program.Behaviour;
import grader.lang.program.Behaviour.Ending;
import grader.lang.program.Behaviour.Fails;
import grader.lang.program.Behaviour.Loops;
import grader.lang.program.Behaviour.Returns;
import grader.lang.program.Behaviour.Unknown;
import grader.lang.program.Program;
import grader.lang.source.Text;

/** The program prints something else, or ends in another way, under one semantics than under the other. */
record RunsDiffer(Semantics first, Semantics second) implements Property {
    private static final Text GOAL = new Text(
            "Its evaluation {0} and its evaluation {1} must print different things, or end differently: with a value,"
                    + " with an error, or never.",
            "Son évaluation {0} et son évaluation {1} doivent afficher des choses différentes, ou finir différemment :"
                    + " sur une valeur, sur une erreur, ou jamais.");
    private static final Text RUNS = new Text("{0} it {1}; {2} it {3}", "{0}, il {1} ; {2}, il {3}");
    private static final Text DIFFERENT = new Text("Right: {0}.", "Juste : {0}.");
    private static final Text SAME = new Text("No difference: {0}.", "Aucune différence : {0}.");
    private static final Text NOT_PROVED = new Text(
            "A person will mark this, since no difference was proved or ruled out: {0}.",
            "Un correcteur examinera ceci, car aucune différence n'a pu être prouvée ni exclue : {0}.");

    @Override
    public Mark test(Program program, String text) {
        Behaviour one = first.observe(text);
        Behaviour other = second.observe(text);
        Text runs = RUNS.with(first.name(), Narration.of(one), second.name(), Narration.of(other));
        if (differ(one, other) || differ(other, one)) {
            return Mark.right(NAME, 1, DIFFERENT.with(runs));
        }
        boolean bothLoop = one.ending() instanceof Loops && other.ending() instanceof Loops;
        if ((one.finished() && other.finished()) || (bothLoop && one.output().equals(other.output()))) {
            return Mark.wrong(NAME, 1, Mistake.NO_DIFFERENCE, SAME.with(runs));
        }
        return Mark.needsReview(NAME, 1, NOT_PROVED.with(runs));
    }

    @Override
    public Text goal() {
        return GOAL.with(first.name(), second.name());
    }

    /** Whether what was seen of {@code other} cannot be how {@code one} goes. Passing a limit proves nothing. */
    private static boolean differ(Behaviour one, Behaviour other) {
        int common = Math.min(one.output().size(), other.output().size());
        boolean printedElse =
                !one.output().subList(0, common).equals(other.output().subList(0, common));
        boolean printedMore = one.finished() && other.output().size() > common;
        return printedElse || printedMore || endsOtherwise(one.ending(), other.ending());
    }

    private static boolean endsOtherwise(Ending one, Ending other) {
        if (one instanceof Returns mine && other instanceof Returns theirs) {
            return mine.whole() && !mine.equals(theirs);
        }
        if (one instanceof Returns) {
            return !(other instanceof Unknown);
        }
        return one instanceof Fails && other instanceof Loops;
    }
}
