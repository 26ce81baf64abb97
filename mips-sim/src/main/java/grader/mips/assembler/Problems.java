package grader.mips.assembler;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers the problems of all units, and ends the assembly when it is no use going on. */
final class Problems {
    private static final int MOST_SHOWN = 50;

    /** A wrong line in a macro is found again at each use, and finding a hint takes time. */
    private static final int MOST_FOUND = 200;

    private final List<Unit> units;
    private final Set<Problem> problems = new LinkedHashSet<>();
    private int found;

    Problems(List<Unit> units) {
        this.units = units;
    }

    void report(Unit unit, Mistake mistake) {
        Problem problem = mistake.in(unit.name());
        problems.add(problem);
        found++;
        if (problem.kind() == Problem.Kind.LIMIT || problems.size() == MOST_SHOWN || found == MOST_FOUND) {
            failIfAny();
        }
    }

    boolean isEmpty() {
        return problems.isEmpty();
    }

    void failIfAny() {
        if (problems.isEmpty()) {
            return;
        }
        List<String> names = units.stream().map(Unit::name).toList();
        Comparator<Problem> inTextOrder = Comparator.<Problem>comparingInt(problem -> names.indexOf(problem.unit()))
                .thenComparingInt(Problem::line)
                .thenComparingInt(Problem::column);
        throw new AssemblyFailure(problems.stream().sorted(inTextOrder).toList());
    }
}
