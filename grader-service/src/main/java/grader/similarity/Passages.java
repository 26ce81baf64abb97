package grader.similarity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.LongPredicate;

/** The short, overlapping passages of one text: a fingerprint of each, and its lines. */
final class Passages {
    private static final int MOST_LINES = 1000;

    private long[] fingerprints = new long[128];
    private int[] firstLines = new int[128];
    private int[] lastLines = new int[128];
    private int size;

    static long mix(long hash, long next) {
        long mixed = (hash + next + 1) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }

    void add(Evidence sort, long hash, int firstLine, int lastLine) {
        if (size == fingerprints.length) {
            fingerprints = Arrays.copyOf(fingerprints, 2 * size);
            firstLines = Arrays.copyOf(firstLines, 2 * size);
            lastLines = Arrays.copyOf(lastLines, 2 * size);
        }
        fingerprints[size] = sort.tag(hash);
        firstLines[size] = firstLine;
        lastLines[size] = lastLine;
        size++;
    }

    long[] fingerprints() {
        return Arrays.copyOf(fingerprints, size);
    }

    /** The lines of the passages that are wanted. A lone name or instruction is too small to be shown as one. */
    SortedSet<Integer> lines(LongPredicate wanted) {
        BitSet marked = new BitSet();
        for (int at = 0; at < size; at++) {
            Evidence sort = Evidence.ALL.get(Evidence.indexOf(fingerprints[at]));
            if ((sort == Evidence.SHAPE || sort == Evidence.WORDING) && wanted.test(fingerprints[at])) {
                marked.set(firstLines[at], lastLines[at] + 1);
            }
        }
        NavigableSet<Integer> lines = new TreeSet<>();
        marked.stream().limit(MOST_LINES).forEach(lines::add);
        return Collections.unmodifiableSortedSet(lines);
    }
}
