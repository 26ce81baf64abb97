package grader.mips.check;

import grader.mips.isa.Register;
import grader.mips.machine.LoadedProgram;
import grader.mips.machine.Machine;
import java.util.List;
import java.util.Set;

/** Runs a whole program as {@link Machine#run} does, and holds each of its calls to the convention. */
public final class CheckedRun {
    /** With {@code argc} and {@code argv}, these are what a program is given. */
    private static final Set<Register> GIVEN = Set.of(Register.A0, Register.A1, Register.GP, Register.SP, Register.RA);

    private final Machine machine;
    private final Watcher watcher;

    /** The machine is a fresh one for that program. */
    public CheckedRun(LoadedProgram program, Machine machine) {
        this.machine = machine;
        this.watcher = new Watcher(new Effects(program), machine, Scope.EVERY_CALL);
        for (int place = 1; place < Places.COUNT; place++) {
            watcher.registers.write(place, Shadow.Garbage.UNSET_REGISTER, null);
        }
        GIVEN.forEach(register -> watcher.registers.forgive(register.number()));
    }

    /** Throws a {@link Trap} when the machine does. No finding stops or changes the run. */
    public void run() {
        while (!machine.hasExited()) {
            watcher.step();
        }
    }

    /** In the order in which they were made, also after a trap. At most 50. */
    public List<Finding> findings() {
        return watcher.findings.list();
    }
}
