package grader.grading.heap;

import grader.lang.program.Heap;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiPredicate;

/**
 * Two blocks side by side. Where their sizes differ the shorter has one gap, so that a cell that is left out does not
 * make all later ones wrong.
 *
 * @param gap how many cells come before the gap
 */
record Alignment(int expectedSize, int drawnSize, int gap, int agreeing) {
    static Alignment best(List<Heap.Cell> expected, List<Heap.Cell> drawn, BiPredicate<Heap.Cell, Heap.Cell> agree) {
        int common = Math.min(expected.size(), drawn.size());
        int agreeing = 0;
        for (int i = 0; i < common; i++) {
            agreeing += agree.test(expected.get(i), drawn.get(i)) ? 1 : 0;
        }
        Alignment best = new Alignment(expected.size(), drawn.size(), common, agreeing);
        for (int gap = common - 1; gap >= 0 && expected.size() != drawn.size(); gap--) {
            int fromEnd = common - gap;
            agreeing -= agree.test(expected.get(gap), drawn.get(gap)) ? 1 : 0;
            agreeing += agree.test(expected.get(expected.size() - fromEnd), drawn.get(drawn.size() - fromEnd)) ? 1 : 0;
            boolean headerExplainsIt =
                    gap == 0 && agreeing > 0 && agreeing == best.agreeing() && expected.size() == drawn.size() + 1;
            if (agreeing > best.agreeing() || headerExplainsIt) {
                best = new Alignment(expected.size(), drawn.size(), gap, agreeing);
            }
        }
        return best;
    }

    /** The index of the drawn cell that stands for an expected one, unless it is left out. */
    OptionalInt drawnIndex(int expectedIndex) {
        if (expectedIndex < gap) {
            return OptionalInt.of(expectedIndex);
        }
        int shifted = expectedIndex + drawnSize - expectedSize;
        return shifted < gap ? OptionalInt.empty() : OptionalInt.of(shifted);
    }

    int surplus() {
        return Math.max(0, drawnSize - expectedSize);
    }

    boolean lacksHeader() {
        return gap == 0 && drawnSize > 0 && expectedSize == drawnSize + 1;
    }
}
