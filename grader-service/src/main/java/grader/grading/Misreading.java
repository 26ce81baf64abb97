package grader.grading;

import grader.grading.kind.Mark;
import grader.grading.kind.Verdict;
import grader.lang.source.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** A place where an answer cannot be read. It names no check, so that it gives away none that is hidden. */
public record Misreading(int line, int column, Text message) {
    private static final int MOST = 20;

    /** In the order of the text, and each once, however many checks it spoils. */
    static List<Misreading> among(List<Mark> marks) {
        return marks.stream()
                .filter(mark -> mark.verdict() == Verdict.UNREADABLE)
                .map(mark -> new Misreading(
                        Objects.requireNonNullElse(mark.line(), 1),
                        Objects.requireNonNullElse(mark.column(), 1),
                        mark.message()))
                .distinct()
                .sorted(Comparator.comparingInt(Misreading::line).thenComparingInt(Misreading::column))
                .limit(MOST)
                .toList();
    }
}
