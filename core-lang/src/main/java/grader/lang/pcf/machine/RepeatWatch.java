package grader.lang.pcf.machine;

import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a run never ends: a call that has not returned is made again, with the same argument and the same world.
 *
 * <p>It remembers one call, and moves on to a later one at doubling intervals, as Brent's algorithm does.
 */
final class RepeatWatch {
    private static final Text REPEATS = new Text(
            "the program loops for ever, since it comes back here in the same state",
            "le programme boucle, car il revient ici dans le même état");

    private @Nullable Slot callee;
    private Slot argument = Value.UNIT;
    private int depth;
    private long calls;
    private long nextMove = 1;
    private boolean proved;

    /** Notes that a closure or a thunk starts to run, with so many frames waiting. */
    void entering(Slot entered, Slot given, int frames, Position at) {
        if (entered.equals(callee) && given.equals(argument)) {
            proved = true;
            throw new Fault(Fault.Kind.LIMIT, at, REPEATS);
        }
        if (++calls == nextMove) {
            nextMove *= 2;
            forget();
        }
        if (callee == null) {
            callee = entered;
            argument = given;
            depth = frames;
        }
    }

    void returnedTo(int frames) {
        if (frames < depth) {
            forget();
        }
    }

    void forget() {
        callee = null;
    }

    boolean proved() {
        return proved;
    }
}
