package grader.mips.assembler;

import grader.mips.image.Addresses;
import grader.mips.image.Dialect;
import grader.mips.image.Executable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Units that are laid out one after the other, and then linked. */
final class Assembly {
    /** All that a unit's instructions and data depend on, of the units before it. */
    record Place(int instructions, DataSegment.Fill data) {}

    /** Units that are read but not linked. Nothing changes it, so any number of assemblies may take it in. */
    record Part(List<AssembledUnit> units, TextSegment text, List<Executable.Chunk> data, DataSegment.Fill fill) {}

    private final Dialect dialect;
    private final Problems problems;
    private final TextSegment text;
    private final DataSegment data;
    private final List<AssembledUnit> assembled = new ArrayList<>();
    private OptionalInt firstInstruction = OptionalInt.empty();

    /** The units are all those that it will hold, in order. */
    Assembly(List<Unit> units, Dialect dialect) {
        this(dialect, new Problems(units), new Place(0, DataSegment.Fill.EMPTY));
    }

    private Assembly(Dialect dialect, Problems problems, Place start) {
        this.dialect = dialect;
        this.problems = problems;
        this.text = new TextSegment(dialect, start.instructions());
        this.data = new DataSegment(start.data());
    }

    /** Where the next unit would start. */
    Place place() {
        return new Place(text.count(), data.fill());
    }

    boolean isFaultless() {
        return problems.isEmpty();
    }

    /** Lays out units, with a fence between two. */
    void read(List<Unit> units) {
        for (int i = 0; i < units.size(); i++) {
            if (i > 0) {
                addFence();
            }
            AssembledUnit read = new AssembledUnit(units.get(i));
            data.startUnit();
            OptionalInt start = new UnitReader(read, dialect, text, data, problems).read();
            if (assembled.isEmpty()) {
                firstInstruction = start;
            }
            assembled.add(read);
        }
    }

    /** Ends the last unit. */
    void addFence() {
        Unit last = assembled.get(assembled.size() - 1).unit();
        try {
            text.addFence(last.name());
        } catch (Mistake tooLong) {
            problems.report(last, tooLong);
        }
    }

    /** Reads units for the current {@link #place}, without adding them. Their problems are this assembly's. */
    Part readAside(List<Unit> units) {
        Assembly aside = new Assembly(dialect, problems, place());
        aside.read(units);
        return new Part(List.copyOf(aside.assembled), aside.text, aside.data.chunks(), aside.data.fill());
    }

    /** Adds a part that was read for the current {@link #place}. */
    void add(Part part) {
        assembled.addAll(part.units());
        text.append(part.text());
        data.append(part.data(), part.fill());
    }

    /** Throws an {@link AssemblyFailure} with the problems of all units. */
    Executable link(Map<String, Integer> externals) {
        new Linker(text, data, problems).link(assembled, externals);
        if (firstInstruction.isEmpty() && problems.isEmpty()) {
            problems.report(assembled.get(0).unit(), Mistakes.empty());
        }
        problems.failIfAny();
        Map<String, Map<String, Integer>> labels = new HashMap<>();
        for (AssembledUnit unit : assembled) {
            labels.put(unit.unit().name(), unit.symbols().labels());
        }
        return new Executable(dialect, text.instructions(), text.origins(), data.chunks(), data.end(), entry(), labels);
    }

    /** A program that defines {@code __start} takes the place of SPIM's stub, which would call {@code main}. */
    private int entry() {
        if (dialect == Dialect.SPIM) {
            for (String name : List.of("__start", "main")) {
                Integer address = assembled.get(0).symbols().label(name);
                if (address != null && address < Addresses.DATA_SEGMENT) {
                    return address;
                }
            }
        }
        return firstInstruction.orElseThrow();
    }
}
