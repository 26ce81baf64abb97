package grader.lang.aps.machine;

import org.jspecify.annotations.Nullable;

/** One cell: what a variable or a {@code var} parameter is bound to. */
record Address(Block block, int index) {
    /** The memory that a variable takes. */
    static final int CELLS = 3;

    static Address fresh() {
        return new Address(new Block(1), 0);
    }

    @Nullable
    Object content() {
        return block.cells[index];
    }

    void store(@Nullable Object value) {
        block.cells[index] = value;
    }
}
