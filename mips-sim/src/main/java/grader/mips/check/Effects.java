package grader.mips.check;

import grader.mips.image.Executable;
import grader.mips.machine.LoadedProgram;
import org.jspecify.annotations.Nullable;

/** What each instruction of a program does, worked out when it first runs. Runs on one thread may share it. */
public final class Effects {
    private final Executable executable;
    private final @Nullable Effect[] known;

    public Effects(LoadedProgram program) {
        this.executable = program.executable();
        this.known = new Effect[executable.text().size()];
    }

    /** Null where there is no instruction. */
    @Nullable
    Effect at(int address) {
        int index = executable.indexOf(address);
        if (index < 0) {
            return null;
        }
        if (known[index] == null) {
            known[index] = new Effect(
                    executable.text().get(index), executable.origins().get(index));
        }
        return known[index];
    }
}
