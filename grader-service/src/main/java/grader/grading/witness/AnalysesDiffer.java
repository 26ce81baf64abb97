package grader.grading.witness;

import grader.grading.kind.Mark;
import grader.lang.program.Program;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Two analyses find different things of the program. */
record AnalysesDiffer(String first, String second) implements Property {
    private static final Text GOAL = new Text(
            "The analyses `{0}` and `{1}` must give different results on it.",
            "Les analyses `{0}` et `{1}` doivent y donner des résultats différents.");
    private static final Text DIFFERENT = new Text(
            "Right: the analysis `{0}` finds `{1}`, and `{2}` finds `{3}`.",
            "Juste : l'analyse `{0}` trouve `{1}`, et `{2}` trouve `{3}`.");
    private static final Text SAME = new Text(
            "No difference: the analyses `{0}` and `{1}` both find `{2}`.",
            "Aucune différence : les analyses `{0}` et `{1}` trouvent toutes deux `{2}`.");

    @Override
    public Mark test(Program program, String text) {
        List<String> one = program.analyze(first, new Budget(Limits.GRADING));
        List<String> other = program.analyze(second, new Budget(Limits.GRADING));
        if (one.equals(other)) {
            return Mark.wrong(NAME, 1, Mistake.NO_DIFFERENCE, SAME.with(first, second, factsOnlyIn(one, List.of())));
        }
        return Mark.right(NAME, 1, DIFFERENT.with(first, factsOnlyIn(one, other), second, factsOnlyIn(other, one)));
    }

    @Override
    public Text goal() {
        return GOAL.with(first, second);
    }

    private static String factsOnlyIn(List<String> facts, List<String> others) {
        Set<String> only = new LinkedHashSet<>(facts);
        others.forEach(only::remove);
        return Excerpt.of(String.join(", ", only));
    }
}
