package grader.cli;

import grader.grading.mips.RunErrors;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.mips.image.Executable;
import grader.mips.machine.Machine;
import grader.running.MipsListing;
import java.io.PrintWriter;

/** Runs a MIPS program, and prints each instruction before it is carried out. */
record MipsTracer(Executable executable, Machine machine, PrintWriter trace) {
    /** Throws a {@link Trap} as the machine does, or a {@link Fault} when the trace passes the limit on output. */
    void run() {
        Budget budget = new Budget(Limits.RUN);
        while (!machine.hasExited()) {
            int index = executable.indexOf(machine.pc());
            if (index >= 0) {
                String line = Subcommand.printable(MipsListing.line(executable, index));
                budget.print(
                        line.length() + 1,
                        RunErrors.position(executable.origins().get(index)));
                trace.println(line);
            }
            machine.step();
        }
    }
}
