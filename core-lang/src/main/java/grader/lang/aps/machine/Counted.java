package grader.lang.aps.machine;

import org.jspecify.annotations.Nullable;

/** A value that holds others, and that a census of memory must count once. */
abstract sealed class Counted permits Block, Closure {
    final @Nullable Object[] cells;
    private int lastCensus;

    Counted(@Nullable Object[] cells) {
        this.cells = cells;
    }

    boolean isNewTo(int census) {
        boolean isNew = lastCensus != census;
        lastCensus = census;
        return isNew;
    }
}
