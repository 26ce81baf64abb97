package grader.lang.aps.machine;

import grader.lang.source.Position;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The compiled body of a function, a procedure or the program. Its frame starts with its parameters. */
final class Code {
    /** The slot in which a body finds its own closure comes after them. */
    static final int OWN_SLOTS = 1;

    private static final int SLOTS_PER_STEP = 4;

    final Kind kind;
    final Line[] lines;
    final int slots;
    private final Capture[] captures;

    enum Kind {
        FUNCTION,
        PROCEDURE
    }

    /** An instruction, with the steps that it costs. */
    record Line(Instruction instruction, int cost, Position at) {}

    /** A free name: its slot where the closure is made, and its slot in the body. */
    record Capture(int outer, int inner) {}

    Code(Kind kind, List<Line> lines, int slots, Collection<Capture> captures) {
        this.kind = kind;
        this.lines = TailCalls.marked(lines);
        this.slots = slots;
        this.captures = captures.toArray(new Capture[0]);
    }

    /** A binding never changes, so a copy of those that the body uses stands for the whole environment. */
    Closure close(Machine machine) {
        machine.spend(1 + captures.length / SLOTS_PER_STEP);
        machine.reserve(1L + captures.length);
        Object[] captured = new Object[captures.length];
        for (int i = 0; i < captures.length; i++) {
            captured[i] = machine.slot(captures[i].outer());
        }
        return new Closure(this, captured);
    }

    /** A frame that lacks only its arguments. */
    @Nullable
    Object[] open(Closure closure, int arity, Machine machine) {
        machine.spend(1 + slots / SLOTS_PER_STEP);
        machine.reserve(Memory.cellsOfFrame(slots));
        @Nullable Object[] frame = new Object[slots];
        frame[arity] = closure;
        for (int i = 0; i < captures.length; i++) {
            frame[captures[i].inner()] = closure.cells[i];
        }
        return frame;
    }
}
