package grader.grading.heap;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * What the picture marks in the student's heap.
 *
 * @param names those that are wrong or missing
 * @param gaps the cells before which some are missing
 * @param faded the blocks that do not count
 */
record Highlights(Set<String> names, Set<Spot> cells, Set<Spot> gaps, Set<Integer> faded) {
    /** A cell of a block. */
    record Spot(int block, int index) {}

    Highlights(Set<Integer> faded) {
        this(new LinkedHashSet<>(), new HashSet<>(), new HashSet<>(), faded);
    }
}
