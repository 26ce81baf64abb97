package grader.mips.assembler;

import grader.mips.image.Addresses;
import grader.mips.image.Dialect;
import grader.mips.image.Executable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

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
        TextSegment text = new TextSegment(dialect);
        DataSegment data = new DataSegment();
        Problems problems = new Problems(units);
        List<AssembledUnit> assembled = new ArrayList<>();
        Map<String, Map<String, Integer>> labels = new HashMap<>();
        OptionalInt firstInstruction = OptionalInt.empty();
        for (Unit unit : units) {
            AssembledUnit read = new AssembledUnit(unit);
            data.startUnit();
            OptionalInt start = new UnitReader(read, dialect, text, data, problems).read();
            if (assembled.isEmpty()) {
                firstInstruction = start;
            }
            assembled.add(read);
            labels.put(unit.name(), read.symbols().labels());
            if (assembled.size() < units.size()) {
                addFence(unit, text, problems);
            }
        }
        new Linker(text, data, problems).link(assembled, externals);
        if (firstInstruction.isEmpty() && problems.isEmpty()) {
            problems.report(units.get(0), Mistakes.empty());
        }
        problems.failIfAny();
        int entry = entry(assembled.get(0).symbols(), dialect, firstInstruction.orElseThrow());
        return new Executable(dialect, text.instructions(), text.origins(), data.chunks(), data.end(), entry, labels);
    }

    private static void addFence(Unit unit, TextSegment text, Problems problems) {
        try {
            text.addFence(unit.name());
        } catch (Mistake tooLong) {
            problems.report(unit, tooLong);
        }
    }

    /** A program that defines {@code __start} takes the place of SPIM's stub, which would call {@code main}. */
    private static int entry(Symbols symbols, Dialect dialect, int firstInstruction) {
        if (dialect == Dialect.SPIM) {
            for (String name : List.of("__start", "main")) {
                Integer address = symbols.label(name);
                if (address != null && address < Addresses.DATA_SEGMENT) {
                    return address;
                }
            }
        }
        return firstInstruction;
    }
}
