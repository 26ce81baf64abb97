package grader.lang.ocaml.machine;

import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Links the steps of one function in the order that they are compiled. */
final class Emitter {
    /** A way out of a step, which does not yet lead anywhere. */
    record Exit(Step step, boolean second) {
        void leadTo(Step target) {
            if (second) {
                ((Step.Fork) step).otherwise = target;
            } else {
                step.next = target;
            }
        }
    }

    private final boolean inLibrary;
    private final Step start = new Step.Pass();
    private List<Exit> open = new ArrayList<>(List.of(new Exit(start, false)));

    Emitter(boolean inLibrary) {
        this.inLibrary = inLibrary;
    }

    boolean inLibrary() {
        return inLibrary;
    }

    Step entry() {
        return start.next;
    }

    /** Positions in the library's text mean nothing to whoever reads a fault. */
    @Nullable
    Position shown(Position at) {
        return inLibrary ? null : at;
    }

    void emit(Step step, Position at) {
        end(step, at);
        open.add(new Exit(step, false));
    }

    /** Emits a step that nothing follows. */
    void end(Step step, Position at) {
        step.at = shown(at);
        jump(step);
    }

    /** Emits a step and gives its second way out. */
    List<Exit> fork(Step.Fork step, Position at) {
        emit(step, at);
        return List.of(new Exit(step, true));
    }

    void jump(Step target) {
        suspend().forEach(exit -> exit.leadTo(target));
    }

    /** Sets aside the ways that lead here. */
    List<Exit> suspend() {
        List<Exit> suspended = open;
        open = new ArrayList<>();
        return suspended;
    }

    /** Makes these ways lead here too. */
    void join(List<Exit> exits) {
        open.addAll(exits);
    }
}
