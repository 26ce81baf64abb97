package grader.running;

import grader.lang.source.Excerpt;
import grader.mips.image.Addresses;
import grader.mips.image.Executable;
import grader.mips.image.Origin;
import grader.mips.isa.Instruction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shows assembled instructions: address, word, disassembly, and the statement that each comes from. */
public final class MipsListing {
    private static final int STATEMENT_COLUMN = 54;

    private MipsListing() {}

    /** Each line is made when it is asked for. */
    public static Stream<String> lines(Executable executable) {
        return IntStream.range(0, executable.text().size()).mapToObj(index -> line(executable, index));
    }

    public static String line(Executable executable, int index) {
        int address = executable.addressOf(index);
        Instruction instruction = executable.text().get(index);
        String line = String.join(
                "  ", Addresses.show(address), Addresses.show(instruction.word()), instruction.disassemble(address));
        Origin origin = executable.origins().get(index);
        if (index > 0 && origin.equals(executable.origins().get(index - 1))) {
            return line;
        }
        String padding = " ".repeat(Math.max(1, STATEMENT_COLUMN - line.length()));
        return line + padding + "# " + origin.line() + ": " + Excerpt.of(origin.statement());
    }
}
