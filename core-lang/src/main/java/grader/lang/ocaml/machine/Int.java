package grader.lang.ocaml.machine;

import java.util.Arrays;

/** An integer of 63 bits. */
final class Int extends Data {
    static final int CACHED = 1024;

    final long value;

    Int(long value) {
        this.value = value;
    }

    static Int valueOf(long value) {
        if (value >= -CACHED && value < CACHED) {
            return Small.ALL[(int) value + CACHED];
        }
        return new Int((value << 1) >> 1);
    }

    /** In a class of its own, since {@link Data} makes integers while it is initialised. */
    private static final class Small {
        static final Int[] ALL = new Int[2 * CACHED];

        static {
            Arrays.setAll(ALL, index -> new Int(index - CACHED));
        }
    }
}
