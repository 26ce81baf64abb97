package grader.mips.assembler;

import grader.mips.image.Dialect;
import grader.mips.image.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Units that are linked behind many different first units. What they assemble to depends only on where they start, so
 * they are read once for each such place. Safe to use from many threads.
 */
public final class Library {
    /** Bounds the memory that is kept: about 10 MB. */
    private static final int MOST_INSTRUCTIONS_KEPT = 50_000;

    private final List<Unit> units;
    private final Dialect dialect;
    private final Map<Assembly.Place, Assembly.Part> parts = new ConcurrentHashMap<>();

    /** There is one unit at least. */
    public Library(List<Unit> units, Dialect dialect) {
        this.units = List.copyOf(units);
        this.dialect = dialect;
    }

    /** Gives or throws what {@link Assembler#link} does for that unit followed by these, with no externals. */
    public Executable linkBehind(Unit first) {
        List<Unit> all = new ArrayList<>(List.of(first));
        all.addAll(units);
        Assembly assembly = new Assembly(all, dialect);
        assembly.read(List.of(first));
        assembly.addFence();
        assembly.add(partFor(assembly));
        return assembly.link(Map.of());
    }

    private Assembly.Part partFor(Assembly assembly) {
        Assembly.Part part = parts.get(assembly.place());
        if (part == null) {
            part = assembly.readAside(units);
            if ((long) parts.size() * part.text().instructions().size() > MOST_INSTRUCTIONS_KEPT) {
                parts.clear();
            }
            if (assembly.isFaultless()) {
                parts.put(assembly.place(), part);
            }
        }
        return part;
    }
}
