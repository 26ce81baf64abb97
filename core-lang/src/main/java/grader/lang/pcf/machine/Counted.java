package grader.lang.pcf.machine;

/** A part of memory that may be shared, and that a {@link Census} must count once. */
abstract class Counted {
    private int lastCensus;

    final boolean isNewTo(int census) {
        boolean isNew = lastCensus != census;
        lastCensus = census;
        return isNew;
    }
}
