package grader.similarity;

import java.util.List;

/** The ways in which two answers can be alike. Each is weighed apart, so that changing one does not hide another. */
enum Evidence {
    /** Code without its names. */
    SHAPE,
    /** Instructions in any order, each register standing for all that the answer does with it. */
    REUSE,
    /** Names and instructions as they were typed. */
    SPELLING,
    /** Prose, and the comments of code. */
    WORDING;

    static final List<Evidence> ALL = List.of(values());

    private static final long TAG = 7;

    /** A fingerprint of this sort, which is never zero. */
    long tag(long hash) {
        return (hash & ~TAG) | (ALL.indexOf(this) + 1);
    }

    /** The place in {@link #ALL} of a fingerprint's sort. */
    static int indexOf(long fingerprint) {
        return (int) (fingerprint & TAG) - 1;
    }
}
