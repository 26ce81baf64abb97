package grader.grading.heap;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The student's heap.
 *
 * @param origins where each block is in the answer
 * @param nameLines the line of each name
 * @param readAsAddresses the bare numbers that were taken for addresses
 */
record Drawing(
        Graph graph, List<Origin> origins, Map<String, Integer> nameLines, Set<Written.Numeral> readAsAddresses) {
    /** The label is empty for a block that is drawn in place. */
    record Origin(String label, int line) {}
}
