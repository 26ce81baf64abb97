package grader.mips.machine;

import grader.mips.image.Executable;
import grader.mips.isa.Instruction;
import java.util.List;

/** An executable, decoded once for any number of machines. Immutable. */
public final class LoadedProgram {
    final Decoded[] code;
    private final Executable executable;
    private final int textBase;

    public LoadedProgram(Executable executable) {
        this.executable = executable;
        this.textBase = executable.dialect().textBase();
        List<Instruction> text = executable.text();
        this.code = new Decoded[text.size()];
        for (int i = 0; i < code.length; i++) {
            code[i] = Decoded.of(text.get(i), executable.addressOf(i), i + 1 < code.length ? text.get(i + 1) : null);
        }
    }

    /** As {@link Executable#indexOf}, for the hot paths. */
    int indexOf(int address) {
        int index = Integer.rotateRight(address - textBase, 2);
        return index >= 0 && index < code.length ? index : -1;
    }

    public Executable executable() {
        return executable;
    }
}
