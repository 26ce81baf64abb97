package grader.lang.vm;

import grader.lang.program.Datum;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Notices that a machine is in a state that it was in before, by Brent's cycle finding. */
final class LoopWatch implements Runnable {
    /** Larger states are not compared, so that watching costs little. */
    private static final int LARGEST_STATE = 64;

    private record State(int pc, List<Datum> variables, List<Datum> results, List<Frames.Frame> frames) {}

    private final Machine machine;
    private @Nullable State watched;
    private long jumps;
    private boolean sawRepeat;

    LoopWatch(Machine machine) {
        this.machine = machine;
    }

    boolean sawRepeat() {
        return sawRepeat;
    }

    @Override
    public void run() {
        if (sawRepeat || !hasJumped() || !isComparable()) {
            return;
        }
        sawRepeat = watched != null && watched.pc() == machine.pc() && watched.equals(state());
        if (Long.bitCount(++jumps) == 1) {
            watched = state();
        }
    }

    private boolean hasJumped() {
        Opcode last = machine.current().opcode();
        return last == Opcode.BRANCH || last == Opcode.BRANCHIF || last == Opcode.UBRANCH || last == Opcode.RETURN;
    }

    private boolean isComparable() {
        int size = machine.variables.size() + machine.results.size() + machine.frames.count();
        return size <= LARGEST_STATE && machine.openBlocks() == 0;
    }

    private State state() {
        return new State(machine.pc(), copy(machine.variables), copy(machine.results), machine.frames.all());
    }

    private static List<Datum> copy(ValueStack stack) {
        return IntStream.range(0, stack.size()).mapToObj(stack::get).toList();
    }
}
