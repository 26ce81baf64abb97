package grader.grading.trace;

import grader.grading.kind.Mark;
import grader.grading.kind.Verdict;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes the marks of a trace weigh exactly as many steps as the right trace takes, although slips make the student's
 * own evaluation longer or shorter.
 */
final class Ledger {
    private final List<Mark> marks;
    private final int steps;

    Ledger(List<Mark> marks, int steps) {
        this.marks = new ArrayList<>(marks);
        this.steps = steps;
    }

    /** For a trace that reaches an end. */
    List<Mark> finished() {
        int spared = steps - weight();
        if (spared > 0) {
            // A slip costs only its own step, as long as the student did at least as much work as it spared them.
            int forgiven = lastEarned() ? Math.min(spared, earned()) : 0;
            Text remark = Remarks.CUT_SHORT.with(steps);
            marks.add(
                    forgiven == spared
                            ? Mark.right(Remarks.END, spared, remark)
                            : Mark.mistaken(Remarks.END, forgiven, spared, Mistake.CUT_SHORT, remark));
        }
        return trimmed();
    }

    /** For a trace that stops early. That costs a step at least, unless its last line has paid for one. */
    List<Mark> unfinished(Text remark) {
        int left = Math.max(lastEarned() ? 1 : 0, steps - weight());
        marks.add(Mark.wrong(Remarks.END, left, Mistake.UNFINISHED, remark));
        return trimmed();
    }

    /** Right steps before the first mistake keep their points for as long as any mistake still costs one. */
    private List<Mark> trimmed() {
        int firstMistake = 0;
        while (firstMistake < marks.size() && marks.get(firstMistake).verdict() == Verdict.RIGHT) {
            firstMistake++;
        }
        withdrawEarned(firstMistake);
        withdrawLost();
        withdrawEarned(0);
        return marks;
    }

    private void withdrawEarned(int from) {
        for (int i = marks.size() - 1; i >= from; i--) {
            Mark mark = marks.get(i);
            int withdrawn = Math.min(mark.earned(), weight() - steps);
            marks.set(i, mark.worth(mark.earned() - withdrawn, mark.weight() - withdrawn));
        }
    }

    private void withdrawLost() {
        for (int i = marks.size() - 1; i >= 0; i--) {
            Mark mark = marks.get(i);
            int spare = Math.min(weight() - steps, Math.max(0, weight() - earned() - 1));
            marks.set(i, mark.worth(mark.earned(), mark.weight() - Math.min(spare, mark.weight() - mark.earned())));
        }
    }

    private boolean lastEarned() {
        return !marks.isEmpty() && marks.get(marks.size() - 1).earned() > 0;
    }

    private int weight() {
        return marks.stream().mapToInt(Mark::weight).sum();
    }

    private int earned() {
        return earned(marks);
    }

    static int earned(List<Mark> marks) {
        return marks.stream().mapToInt(Mark::earned).sum();
    }
}
