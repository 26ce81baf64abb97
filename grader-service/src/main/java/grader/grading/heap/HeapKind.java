package grader.grading.heap;

import grader.grading.kind.Kind;
import grader.grading.kind.LanguageKeys;
import grader.grading.kind.Narration;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import grader.lang.program.Heap;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.util.List;
import java.util.Set;

/** The student draws the memory at the end of a run. */
public final class HeapKind implements Kind {
    private static final int MOST_BLOCKS = 30;
    private static final int MOST_CELLS = 120;

    @Override
    public String name() {
        return "heap";
    }

    @Override
    public boolean needsProgram() {
        return true;
    }

    @Override
    public Set<String> keys() {
        return Set.of(LanguageKeys.STRATEGY);
    }

    @Override
    public String example() {
        return "lazy-heap";
    }

    @Override
    public Question pose(Setting setting) {
        Strategy strategy = LanguageKeys.strategy(setting.keys(), setting.language());
        setting.program().checkScope();
        List<Heap> heaps = setting.program().heaps(strategy, new Budget(Limits.GRADING));
        if (heaps.isEmpty()) {
            throw setting.unsuitable(
                    "has no heap to draw " + Narration.of(strategy).en());
        }
        Graph usual = new Graph(heaps.get(0));
        if (usual.live().isEmpty()) {
            throw setting.unsuitable("ends with no name that points to a block");
        }
        if (!isSmall(usual)) {
            throw setting.unsuitable("ends with more than " + MOST_BLOCKS + " blocks or " + MOST_CELLS + " cells");
        }
        return new HeapQuestion(
                heaps.stream().map(Graph::new).filter(HeapKind::isSmall).toList());
    }

    private static boolean isSmall(Graph key) {
        return key.live().size() <= MOST_BLOCKS && key.liveCells() <= MOST_CELLS;
    }
}
