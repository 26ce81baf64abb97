package grader.grading.ocaml;

import grader.grading.kind.Mark;
import grader.grading.kind.Verdict;
import java.util.Comparator;
import java.util.List;

/** The marks of one function under one reading of the answer. */
record Score(List<Mark> marks) {
    static Score of(Mark mark) {
        return new Score(List.of(mark));
    }

    boolean isFull() {
        return marks.stream().allMatch(mark -> mark.verdict() == Verdict.RIGHT);
    }

    boolean isNothing() {
        return possible() == 0;
    }

    /** The one that may end higher once a person has looked, then the one that is sure of more, then this one. */
    Score orBetter(Score other) {
        int order = Comparator.comparingInt(Score::possible)
                .thenComparingInt(Score::earned)
                .compare(other, this);
        return order > 0 ? other : this;
    }

    private int earned() {
        return marks.stream().mapToInt(Mark::earned).sum();
    }

    private int possible() {
        return marks.stream()
                .mapToInt(mark -> mark.verdict() == Verdict.NEEDS_REVIEW ? mark.weight() : mark.earned())
                .sum();
    }
}
