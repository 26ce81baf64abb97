package grader.grading.prediction;

import grader.grading.kind.Mark;
import grader.grading.kind.Narration;
import grader.lang.program.Strategy;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.lang.source.Token;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One thing to predict. All the parts of a question weigh the same.
 *
 * @param label the shortest name that tells it from the other parts
 * @param fullLabel its aspect and its strategy
 * @param rivals its key under each of the other strategies, where that is known
 */
record Part(Aspect aspect, Text label, Text fullLabel, Key key, Map<Strategy, Key> rivals) {
    /** It divides evenly among up to ten places of a memory. */
    private static final int WEIGHT = 2520;

    private static final int LONGEST_BEFORE_A_REMARK = 100;
    private static final Set<String> OPENS_A_REMARK =
            Set.of(":", "(", ".", ",", "because", "since", "as", "car", "parce", "puisque");

    private static final Text WITH_REMARK = new Text(
            "A person will mark this, since text follows the prediction. Put any explanation in a comment.",
            "Un correcteur examinera ceci, car du texte suit la prédiction. Mettez toute explication en commentaire.");
    private static final Text RIGHT = new Text("Right.", "Juste.");
    private static final Text TRUTH = new Text("No: the program {0}.", "Non : le programme {0}.");
    private static final Text RIVAL =
            new Text("Your answer is what evaluation {0} gives.", "Votre réponse est ce que donne l'évaluation {0}.");
    private static final Text MISSING = new Text("No answer for `{0}`.", "Pas de réponse pour `{0}`.");
    private static final Text SEVERAL = new Text("`{0}` has several answers.", "`{0}` a plusieurs réponses.");

    /** Marks the predictions that were given for this part, none of which is empty. */
    Mark mark(List<List<Token>> predictions) {
        if (predictions.isEmpty()) {
            return Mark.wrong(label, WEIGHT, Mistake.MISSING, MISSING.with(label));
        }
        List<Token> prediction = predictions.get(0);
        try {
            boolean agree = predictions.stream().map(key::accepts).distinct().count() == 1;
            Mark mark =
                    agree ? judge(prediction) : Mark.wrong(label, WEIGHT, Mistake.SEVERAL_ANSWERS, SEVERAL.with(label));
            return mark.atLine(prediction.get(0).line());
        } catch (Fault fault) {
            return hasRemark(prediction)
                    ? Mark.needsReview(label, WEIGHT, WITH_REMARK)
                            .atLine(prediction.get(0).line())
                    : Mark.unreadable(label, WEIGHT, fault);
        }
    }

    /**
     * Prose after a prediction may be its reason, or a second guess, and only a person can tell. A wrong one is treated
     * alike: a student learns at no cost whether an answer can be read.
     */
    private boolean hasRemark(List<Token> prediction) {
        for (int end = 1; end < Math.min(prediction.size() - 1, LONGEST_BEFORE_A_REMARK); end++) {
            if (OPENS_A_REMARK.contains(prediction.get(end).folded())
                    && verdictOn(prediction.subList(0, end)).isPresent()) {
                return verdictOn(prediction.subList(end, prediction.size())).isEmpty();
            }
        }
        return false;
    }

    /** Nothing for tokens that are no prediction. */
    private Optional<Boolean> verdictOn(List<Token> tokens) {
        try {
            return Optional.of(key.accepts(tokens));
        } catch (Fault unreadable) {
            return Optional.empty();
        }
    }

    private Mark judge(List<Token> prediction) {
        if (key.accepts(prediction)) {
            return Mark.right(label, WEIGHT, RIGHT);
        }
        int credit = key.partialCredit(prediction, WEIGHT);
        Text truth = TRUTH.with(key.truth());
        for (Map.Entry<Strategy, Key> rival : rivals.entrySet()) {
            if (rival.getValue().accepts(prediction)) {
                return Mark.mistaken(
                        label,
                        credit,
                        WEIGHT,
                        Mistake.OTHER_STRATEGY,
                        truth.then(RIVAL.with(Narration.of(rival.getKey()))));
            }
        }
        return Mark.mistaken(label, credit, WEIGHT, Mistake.WRONG_PREDICTION, truth);
    }
}
