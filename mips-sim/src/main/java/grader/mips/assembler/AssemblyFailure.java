package grader.mips.assembler;

import java.util.List;

/** All that is wrong with the units that were to be assembled, in the order of the text. */
public final class AssemblyFailure extends RuntimeException {
    private final List<Problem> problems;

    AssemblyFailure(List<Problem> problems) {
        super("line " + problems.get(0).line() + ": " + problems.get(0).reason().en(), null, false, false);
        this.problems = List.copyOf(problems);
    }

    /** One at least. */
    public List<Problem> problems() {
        return problems;
    }
}
