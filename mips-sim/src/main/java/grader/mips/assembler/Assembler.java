package grader.mips.assembler;

import grader.mips.image.Dialect;
import grader.mips.image.Executable;
import java.util.List;
import java.util.Map;

/** Assembles source texts in either dialect. The dialect matters only where the two disagree about a valid program. */
public final class Assembler {
    private Assembler() {}

    /** Assembles a text that stands alone, as the unit "program". Throws an {@link AssemblyFailure} if it is wrong. */
    public static Executable assemble(String text, Dialect dialect) {
        return link(List.of(Unit.of("program", text)), Map.of(), dialect);
    }

    /**
     * Lays out units in order, with a {@code break} between two, and starts in the first. Throws an
     * {@link AssemblyFailure} with the problems of all of them.
     *
     * @param units one at least, with different names
     * @param externals addresses that units may import, where the caller stands in for routines. A jump reaches any from
     *     0x00300000 up to the text, and a branch those within 128 KB.
     */
    public static Executable link(List<Unit> units, Map<String, Integer> externals, Dialect dialect) {
        Assembly assembly = new Assembly(units, dialect);
        assembly.read(units);
        return assembly.link(externals);
    }
}
