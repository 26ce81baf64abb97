package grader.grading.mips;

import grader.grading.kind.Unreadable;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.mips.assembler.AssemblyFailure;
import grader.mips.assembler.Problem;
import java.util.List;

/** Turns what the assembler refuses into {@link Fault}s. */
public final class AssemblyErrors {
    private AssemblyErrors() {}

    /** What a question throws for an answer that does not assemble. The result has a check for each problem. */
    public static Unreadable unreadable(AssemblyFailure failure) {
        return new Unreadable(faults(failure));
    }

    public static List<Fault> faults(AssemblyFailure failure) {
        return failure.problems().stream().map(AssemblyErrors::fault).toList();
    }

    private static Fault fault(Problem problem) {
        Fault.Kind kind = switch (problem.kind()) {
            case SYNTAX -> Fault.Kind.SYNTAX;
            case LIMIT -> Fault.Kind.LIMIT;
        };
        return new Fault(kind, new Position(problem.line(), problem.column()), MipsTexts.of(problem.reason()));
    }
}
