package grader.lang.sign;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Notices a call that is made again before it has returned. Functions are pure, so such a call never ends.
 *
 * <p>As in Brent's cycle finding, it remembers a single call, and moves on to a later one at doubling intervals.
 */
final class RepeatWatch {
    private record OpenCall(String function, BigInteger argument, int depth) {}

    private @Nullable OpenCall watched;
    private long calls;
    private boolean sawRepeat;

    void enter(String function, BigInteger argument, int depth) {
        if (watched != null
                && watched.argument().equals(argument)
                && watched.function().equals(function)) {
            sawRepeat = true;
        }
        calls++;
        if (watched == null || Long.bitCount(calls) == 1) {
            watched = new OpenCall(function, argument, depth);
        }
    }

    /** The call at this depth returns, and with it those that it replaced by tail calls. */
    void leave(int depth) {
        if (watched != null && watched.depth() == depth) {
            watched = null;
        }
    }

    boolean sawRepeat() {
        return sawRepeat;
    }
}
