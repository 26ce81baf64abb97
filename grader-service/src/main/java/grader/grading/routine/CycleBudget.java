package grader.grading.routine;

import grader.exercise.Keys;
import grader.grading.kind.Mark;
import grader.grading.kind.Verdict;
import grader.lang.source.Text;
import java.util.Set;

/** Marks for a right answer that takes at most so many cycles, over all the scenarios together. */
record CycleBudget(int cycles, int weight) {
    private static final int MOST_CYCLES = 100_000_000;

    private static final Text NAME = new Text("cycle budget", "budget de cycles");
    private static final Text WITHIN =
            new Text("{0} cycles, within the budget of {1}.", "{0} cycles, dans le budget de {1}.");
    private static final Text OVER = new Text(
            "The routine is right, but takes {0} cycles over all the tests, and the budget is {1}.",
            "La routine est juste, mais prend {0} cycles sur l'ensemble des tests, pour un budget de {1}.");
    private static final Text NOT_RIGHT = new Text(
            "Speed only counts once every test passes.", "La vitesse ne compte que lorsque tous les tests passent.");
    private static final Text GOAL = new Text(
            "Part of the marks is for taking at most {0} cycles over all the tests.",
            "Une partie des points demande de prendre au plus {0} cycles sur l'ensemble des tests.");

    static CycleBudget read(Keys keys) {
        keys.allowOnly(Set.of("cycles", "weight"));
        return new CycleBudget(keys.integer("cycles", 1, MOST_CYCLES), ScenarioReader.weight(keys));
    }

    Text goal() {
        return GOAL.with(cycles);
    }

    Mark mark(long taken, boolean right) {
        if (!right) {
            return new Mark(NAME, Verdict.WRONG, 0, weight, null, null, null, NOT_RIGHT);
        }
        return taken <= cycles
                ? Mark.right(NAME, weight, WITHIN.with(taken, cycles))
                : Mark.wrong(NAME, weight, Mistake.TOO_SLOW, OVER.with(taken, cycles));
    }
}
