package grader.grading.kind;

import grader.lang.source.Fault;
import java.util.List;

/** Thrown for an answer that cannot be read, by a kind whose reader finds all the faults of a text in one pass. */
public final class Unreadable extends RuntimeException {
    private final List<Fault> faults;

    public Unreadable(List<Fault> faults) {
        super(faults.get(0).getMessage(), null, false, false);
        this.faults = List.copyOf(faults);
    }

    /** One at least, in the order of the text. */
    public List<Fault> faults() {
        return faults;
    }
}
