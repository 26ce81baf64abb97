package grader.grading.mipsprogram;

import grader.grading.mips.RunErrors;
import grader.lang.source.Fault;
import grader.mips.assembler.Assembler;
import grader.mips.check.CheckedRun;
import grader.mips.check.Finding;
import grader.mips.image.Dialect;
import grader.mips.machine.LoadedProgram;
import grader.mips.machine.Machine;
import grader.mips.machine.MachineLimits;
import grader.mips.machine.Trap;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The machine that an exercise sets up. Each run gets a fresh one. */
record Bench(Dialect dialect, MachineLimits limits, boolean checked) {
    /** Throws an {@link AssemblyFailure} for a text that is wrong. */
    LoadedProgram load(String source) {
        return new LoadedProgram(Assembler.assemble(source, dialect));
    }

    Run run(LoadedProgram program, String input) {
        InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            return run(program, new Machine(program, limits, in, out), out);
        } catch (Trap dataTooLarge) {
            Fault stop = RunErrors.fault(dataTooLarge, Optional.empty());
            return new Run(Printed.ofText(""), 0, Optional.of(stop), Optional.empty());
        }
    }

    private Run run(LoadedProgram program, Machine machine, ByteArrayOutputStream out) {
        Optional<CheckedRun> watched = checked ? Optional.of(new CheckedRun(program, machine)) : Optional.empty();
        Optional<Fault> stop = Optional.empty();
        try {
            watched.ifPresentOrElse(CheckedRun::run, machine::run);
        } catch (Trap trap) {
            stop = Optional.of(RunErrors.fault(trap, machine.origin()));
        }
        return new Run(Printed.of(out.toByteArray()), machine.cycles(), stop, watched.flatMap(Bench::firstFinding));
    }

    /** Counting on {@code sbrk} for zeros is safe in both simulators, so it costs no marks. */
    private static Optional<Fault> firstFinding(CheckedRun run) {
        return run.findings().stream()
                .filter(finding -> finding.kind() != Finding.Kind.UNWRITTEN_HEAP)
                .findFirst()
                .map(RunErrors::fault);
    }
}
