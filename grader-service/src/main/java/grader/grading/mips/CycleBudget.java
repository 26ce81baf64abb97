package grader.grading.mips;

import grader.exercise.Keys;
import grader.grading.kind.Mark;
import grader.grading.kind.Verdict;
import grader.lang.source.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Marks for a right answer that takes at most so many cycles, over all the tests together. */
public record CycleBudget(int cycles, int weight) {
    public static final String KEY = "cycle-budget";
    private static final int MOST_CYCLES = 999_999_999;
    private static final int MOST_WEIGHT = 1000;

    private static final Text NAME = new Text("cycle budget", "budget de cycles");
    private static final Text WITHIN =
            new Text("{0} cycles, within the budget of {1}.", "{0} cycles, dans le budget de {1}.");
    private static final Text OVER = new Text(
            "The answer is right, but takes {0} cycles over all the tests, and the budget is {1}.",
            "La réponse est juste, mais prend {0} cycles sur l'ensemble des tests, pour un budget de {1}.");
    private static final Text NOT_RIGHT = new Text(
            "Speed only counts once every test passes.", "La vitesse ne compte que lorsque tous les tests passent.");
    private static final Text GOAL = new Text(
            "Part of the marks is for taking at most {0} cycles over all the tests.",
            "Une partie des points demande de prendre au plus {0} cycles sur l'ensemble des tests.");

    private enum Mistake {
        TOO_SLOW
    }

    /** Reads it, if it is set, for a kind whose marks give {@code unit} to a test of weight 1. */
    public static Optional<CycleBudget> read(Keys keys, int unit) {
        if (!keys.has(KEY)) {
            return Optional.empty();
        }
        Keys budget = keys.mapping(KEY);
        budget.allowOnly(Set.of("cycles", "weight"));
        int weight = budget.has("weight") ? budget.integer("weight", 1, MOST_WEIGHT) : 1;
        return Optional.of(new CycleBudget(budget.integer("cycles", 1, MOST_CYCLES), unit * weight));
    }

    public Text goal() {
        return GOAL.with(cycles);
    }

    public Mark mark(List<Mark> tests, long taken) {
        if (tests.stream().anyMatch(mark -> mark.verdict() != Verdict.RIGHT)) {
            return new Mark(NAME, Verdict.WRONG, 0, weight, null, null, null, NOT_RIGHT);
        }
        return taken <= cycles
                ? Mark.right(NAME, weight, WITHIN.with(taken, cycles))
                : Mark.wrong(NAME, weight, Mistake.TOO_SLOW, OVER.with(taken, cycles));
    }
}
