package grader.playground.run;

import grader.grading.mips.AssemblyErrors;
import grader.grading.mips.RunErrors;
import grader.mips.assembler.Assembler;
import grader.mips.assembler.AssemblyFailure;
import grader.mips.check.CheckedRun;
import grader.mips.image.Dialect;
import grader.mips.image.Executable;
import grader.mips.image.Origin;
import grader.mips.machine.LoadedProgram;
import grader.mips.machine.Machine;
import grader.mips.machine.MachineLimits;
import grader.mips.machine.Trap;
import grader.running.MipsListing;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Collectors;

/** Assembles and runs a MIPS program. */
record MipsPlay(Order order, Gathered gathered) {
    private static final int SHORTEST_LISTED_LINE = 25;

    void perform() {
        try {
            Executable executable =
                    Assembler.assemble(order.source(), order.dialect().orElse(Dialect.SPIM));
            gathered.compiled = MipsListing.lines(executable)
                    .limit(Bounds.COMPILED / SHORTEST_LISTED_LINE)
                    .collect(Collectors.joining("\n"));
            LoadedProgram program = new LoadedProgram(executable);
            run(program);
            Recorder recorder = new Recorder();
            Machine watched = machine(program, Bounds.MIPS, recorder.output);
            recorder.record(gathered, () -> stepThrough(executable, watched, recorder));
        } catch (AssemblyFailure failure) {
            AssemblyErrors.faults(failure).forEach(gathered::error);
        } catch (Trap dataTooLarge) {
            gathered.error(RunErrors.fault(dataTooLarge, Optional.empty()));
        }
    }

    private Machine machine(LoadedProgram program, MachineLimits limits, Capture output) {
        return new Machine(
                program, limits, new ByteArrayInputStream(order.input().getBytes(StandardCharsets.UTF_8)), output);
    }

    private void run(LoadedProgram program) {
        Machine machine = machine(program, order.checked() ? Bounds.CHECKED_MIPS : Bounds.MIPS, gathered.output);
        if (order.checked()) {
            CheckedRun checked = new CheckedRun(program, machine);
            finish(machine, checked::run);
            checked.findings().forEach(finding -> gathered.error(RunErrors.fault(finding)));
        } else {
            finish(machine, machine::run);
        }
        gathered.cost = new Report.Cost(machine.steps(), machine.cycles());
    }

    private void finish(Machine machine, Runnable run) {
        try {
            run.run();
            gathered.exitStatus = machine.exitStatus();
        } catch (Trap trap) {
            gathered.error(RunErrors.fault(trap, machine.origin()));
        }
    }

    private static void stepThrough(Executable executable, Machine machine, Recorder recorder) {
        MipsState state = new MipsState(executable, machine);
        recorder.start(state.cells());
        try {
            while (!machine.hasExited()) {
                Optional<Origin> origin = executable.originOf(machine.pc());
                runStatement(executable, machine, origin);
                origin.ifPresent(done -> recorder.add(done.line(), done.statement(), state.cells()));
            }
        } catch (Trap trap) {
            throw RunErrors.fault(trap, machine.origin());
        }
    }

    /** Runs the instructions that one statement became, up to a jump. */
    private static void runStatement(Executable executable, Machine machine, Optional<Origin> origin) {
        int before;
        do {
            before = machine.pc();
            machine.step();
        } while (!machine.hasExited()
                && machine.pc() > before
                && executable.originOf(machine.pc()).equals(origin));
    }
}
