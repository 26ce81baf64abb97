package grader.mips.check;

import grader.mips.image.Origin;
import org.jspecify.annotations.Nullable;

/** What is known of a value besides its bits. It follows the value through registers and memory. */
sealed interface Shadow {
    /** A pointer that comes from the {@code sbrk} at {@code origin}. */
    record Block(int start, int bytes, Origin origin) implements Shadow {
        boolean holds(int address, int size) {
            // The padding up to a whole word belongs to no other block.
            return address >= start && address + size <= start + ((bytes + 3) & -4);
        }
    }

    /**
     * A value that the program has no right to count on. Copying it is harmless, and acting on it is not.
     *
     * @param call the call that may have destroyed it, or the {@code sbrk} that gave it
     * @param read where the program first picked it up, which is the line to correct
     */
    record Garbage(
            Finding.Kind kind,
            @Nullable Origin call,
            @Nullable Read read) implements Shadow {
        static final Garbage UNSET_REGISTER = new Garbage(Finding.Kind.UNSET_REGISTER, null, null);
        static final Garbage UNSET_MEMORY = new Garbage(Finding.Kind.UNSET_MEMORY, null, null);
    }

    /**
     * The first reading of garbage.
     *
     * @param source one of the {@link Places}, or an address
     * @param writer the statement of the callee that did overwrite it
     */
    record Read(Origin origin, int source, @Nullable Origin writer) {}
}
