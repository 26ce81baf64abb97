package grader.report;

import grader.grading.Check;
import grader.grading.kind.Verdict;
import grader.lang.source.Pasted;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An answer's lines, each with the checks that are about it, and the checks that are about no line. */
public record Feedback(List<Line> lines, List<Check> general) {
    public record Line(int number, String text, List<Check> checks) {
        /** The verdict that colours the line, if it has any: the first that is not {@code RIGHT}, or else that. */
        public @Nullable Verdict verdict() {
            return checks.stream()
                    .map(Check::verdict)
                    .min(Comparator.comparing(verdict -> verdict == Verdict.RIGHT))
                    .orElse(null);
        }
    }

    public static Feedback on(String answer, List<Check> checks) {
        List<Line> lines = new ArrayList<>();
        for (String text : Pasted.lines(answer)) {
            lines.add(new Line(lines.size() + 1, text, new ArrayList<>()));
        }

        List<Check> general = new ArrayList<>();
        for (Check check : checks) {
            Integer number = check.line();
            if (number != null && number >= 1 && number <= lines.size()) {
                lines.get(number - 1).checks().add(check);
            } else {
                general.add(check);
            }
        }
        return new Feedback(lines, general);
    }
}
