package grader.mips.machine;

import grader.mips.image.Executable;
import grader.mips.isa.Instruction;
import java.util.List;

/** An executable, decoded once for any number of machines. Immutable. */
public final class LoadedProgram {
    final Decoded[] code;
    private final Executable executable;

    public LoadedProgram(Executable executable) {
        this.executable = executable;
        List<Instruction> text = executable.text();
        this.code = new Decoded[text.size()];
        for (int i = 0; i < code.length; i++) {
            code[i] = Decoded.of(text.get(i), executable.addressOf(i), i + 1 < code.length ? text.get(i + 1) : null);
        }
    }

    public Executable executable() {
        return executable;
    }
}
