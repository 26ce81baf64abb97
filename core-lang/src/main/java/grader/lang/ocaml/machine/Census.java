package grader.lang.ocaml.machine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Weighs the values that can still be reached, in bytes of the Java heap, so that garbage costs a program nothing. */
final class Census {
    /** An object and the header of its array. */
    static final int HEADER = 40;

    static final int POINTER = 4;
    static final int NUMBER = 24;

    /** How much more a frame weighs than a block. */
    private static final int FRAME_EXCESS = 8;

    /** The mark of constants and of the library. Threads share them, so no census may count or mark them. */
    private static final int SHARED = -1;

    private static final AtomicInteger TAKEN = new AtomicInteger();

    private final int mark;
    private final Deque<Allocated> waiting = new ArrayDeque<>();
    private long bytes;

    Census() {
        this(TAKEN.updateAndGet(last -> (last % Integer.MAX_VALUE) + 1));
    }

    private Census(int mark) {
        this.mark = mark;
    }

    /** Declares that a value and all that it holds will never change. */
    static <T extends Data> T shared(T value) {
        new Census(SHARED).add(new Data[] {value});
        return value;
    }

    /** The most that a block of {@code count} new numbers weighs. */
    static long weightOf(long count) {
        return HEADER + (count * (POINTER + NUMBER));
    }

    long bytes() {
        return bytes;
    }

    void add(Frame frame) {
        bytes += FRAME_EXCESS;
        add(frame.locals);
    }

    void add(Data[] roots) {
        visit(roots);
        while (!waiting.isEmpty()) {
            Allocated next = waiting.pop();
            if (next instanceof Str string) {
                bytes += string.bytes.length;
            }
            visit(next.parts());
        }
    }

    private void visit(Data[] parts) {
        bytes += HEADER + ((long) POINTER * parts.length);
        Data previous = null;
        for (Data part : parts) {
            if (part instanceof Allocated whole) {
                if (whole.mark != mark && whole.mark != SHARED) {
                    whole.mark = mark;
                    waiting.push(whole);
                }
            } else if (part != previous && isBoxed(part)) {
                bytes += NUMBER;
            }
            previous = part;
        }
    }

    private static boolean isBoxed(@Nullable Data part) {
        return part instanceof Real || (part instanceof Int number && Math.abs(number.value) >= Int.CACHED);
    }
}
