package grader.mips.check;

import grader.mips.check.Shadow.Garbage;
import grader.mips.image.Origin;
import org.jspecify.annotations.Nullable;

/** What is known of each of the {@link Places}: its shadow, and who wrote it when. */
final class ShadowRegisters {
    private final @Nullable Shadow[] shadows = new Shadow[Places.COUNT];
    private final @Nullable Effect[] writers = new Effect[Places.COUNT];
    private final long[] writtenAt = new long[Places.COUNT];

    /** Whether the last writer was the callee that spoiled the register. */
    private final boolean[] overwritten = new boolean[Places.COUNT];

    private final @Nullable Garbage[] lastPicked = new Garbage[Places.COUNT];

    private long clock;
    private boolean v0Read;

    /** A time after every write so far, and before every later one. */
    long now() {
        return clock;
    }

    long writtenAt(int place) {
        return writtenAt[place];
    }

    @Nullable
    Effect writer(int place) {
        return writers[place];
    }

    @Nullable
    Shadow peek(int place) {
        return shadows[place];
    }

    /** Whether {@code $v0} was set since that time and then left alone, as a result is. */
    boolean offersResult(long since) {
        return writtenAt[Places.V0] > since && !v0Read;
    }

    /** The shadow of a place that a statement reads. Garbage remembers its first reader. */
    @Nullable
    Shadow read(int place, Origin reader) {
        v0Read |= place == Places.V0;
        if (shadows[place] instanceof Garbage garbage && garbage.read() == null) {
            Effect writer = overwritten[place] ? writers[place] : null;
            Shadow.Read read = new Shadow.Read(reader, place, writer == null ? null : writer.origin);
            Garbage picked = new Garbage(garbage.kind(), garbage.call(), read);
            // A deep recursion saves the same unset register in every frame, and one object serves them all.
            if (!picked.equals(lastPicked[place])) {
                lastPicked[place] = picked;
            }
            return lastPicked[place];
        }
        return shadows[place];
    }

    void write(int place, @Nullable Shadow shadow, @Nullable Effect writer) {
        shadows[place] = shadow;
        writers[place] = writer;
        writtenAt[place] = ++clock;
        overwritten[place] = false;
        v0Read &= place != Places.V0;
    }

    /** What is garbage already keeps its first cause. */
    void spoil(int place, Garbage garbage, boolean byCallee) {
        if (!(shadows[place] instanceof Garbage)) {
            shadows[place] = garbage;
            overwritten[place] = byCallee;
        }
    }

    /** Stops one mistake from being reported at every later use. */
    void forgive(int place) {
        shadows[place] = null;
    }
}
