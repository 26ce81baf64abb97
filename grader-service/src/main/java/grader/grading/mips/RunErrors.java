package grader.grading.mips;

import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.mips.check.Finding;
import grader.mips.image.Origin;
import grader.mips.machine.Trap;
import java.util.Optional;

/** Turns what goes wrong in a run into {@link Fault}s. */
public final class RunErrors {
    private RunErrors() {}

    /** A trap that no statement is to blame for is put at the start of the text. */
    public static Fault fault(Trap trap, Optional<Origin> origin) {
        Fault.Kind kind = trap.kind().isLimit() ? Fault.Kind.LIMIT : Fault.Kind.RUNTIME;
        return new Fault(kind, origin.map(RunErrors::position).orElse(Position.START), MipsTexts.of(trap.reason()));
    }

    public static Fault fault(Finding finding) {
        return new Fault(Fault.Kind.RUNTIME, position(finding.origin()), MipsTexts.of(finding.reason()));
    }

    public static Position position(Origin origin) {
        return new Position(origin.line(), origin.column());
    }
}
