package grader.lang.aps.machine;

import grader.lang.program.Stepwise;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs compiled code. Calls wait on a stack of its own, so only the budget bounds a recursion. */
final class Machine {
    private static final int CELLS_PER_STEP = 8;

    private final Budget budget;
    private final Memory memory;
    private final Consumer<String> printer;
    private final Consumer<Stepwise.Moment> watcher;
    private final Deque<Caller> callers = new ArrayDeque<>();
    private Code.Line[] lines;
    private int next;
    private @Nullable Object[] frame;

    /** The frame whose arguments are being evaluated. */
    private @Nullable Object[] opening = {};

    /** The calls under way by the course's rules, which know no tail call. */
    private int depth;

    private int deepest;
    private long allocated;
    private long changes;

    @SuppressWarnings("ArrayRecordComponent") // shared on purpose, and never compared
    private record Caller(
            Code.Line[] lines, int next, @Nullable Object[] frame, int resultSlot, int depth) {}

    Machine(Code program, Budget budget, Consumer<String> printer, Consumer<Stepwise.Moment> watcher) {
        this.budget = budget;
        this.memory = new Memory(budget);
        this.printer = printer;
        this.watcher = watcher;
        this.lines = program.lines;
        this.frame = new Object[program.slots];
    }

    /** Runs to the end of the outermost body, whose frame can then still be read. */
    void run() {
        while (next < lines.length) {
            Code.Line line = lines[next++];
            budget.spend(line.cost(), line.at());
            line.instruction().execute(this);
        }
    }

    Object slot(int slot) {
        return Objects.requireNonNull(frame[slot]);
    }

    void bind(int slot, Object value) {
        frame[slot] = value;
    }

    void write(Block block, int index, Object value) {
        Object old = block.cells[index];
        // Comparing wide integers is work that no step pays for, so they always count as a change.
        if (value instanceof BigInteger || !value.equals(old)) {
            block.cells[index] = value;
            changes++;
        }
    }

    /** How many writes may have changed a cell. */
    long changes() {
        return changes;
    }

    void jump(int index) {
        next = index;
    }

    /** A tail call drops the running frame, and returns straight to that frame's caller. */
    void call(Closure closure, List<Operand> arguments, int resultSlot, boolean tail) {
        budget.checkDepth(callers.size() + (tail ? 0 : 1), position());
        opening = closure.code.open(closure, arguments.size(), this);
        for (int i = 0; i < arguments.size(); i++) {
            opening[i] = arguments.get(i).value(this);
        }
        if (!tail) {
            callers.push(new Caller(lines, next, frame, resultSlot, depth));
        }
        depth++;
        deepest = Math.max(deepest, depth);
        frame = opening;
        lines = closure.code.lines;
        next = 0;
    }

    void leave(Object result) {
        Caller caller = callers.pop();
        lines = caller.lines();
        next = caller.next();
        depth = caller.depth();
        frame = caller.frame();
        opening = frame;
        frame[caller.resultSlot()] = result;
    }

    /** The course's allocb: the length takes a cell too. */
    Block allocate(int length) {
        reserve(length + 1L);
        spend(1 + length / CELLS_PER_STEP);
        allocated += length + 1L;
        return new Block(length);
    }

    void reserve(long cells) {
        if (!memory.take(cells)) {
            List<@Nullable Object[]> frames = new ArrayList<>();
            callers.forEach(caller -> frames.add(caller.frame()));
            frames.add(frame);
            frames.add(opening);
            memory.recount(frames, cells, position());
        }
    }

    void spend(long steps) {
        budget.spend(steps, position());
    }

    void print(String line) {
        budget.print(line.length() + 1, position());
        printer.accept(line);
    }

    void report(Stepwise.Moment moment) {
        watcher.accept(moment);
    }

    /** Where the instruction that is running comes from. */
    Position position() {
        return lines[next - 1].at();
    }

    Budget budget() {
        return budget;
    }

    /** The most calls that were under way at once. */
    int deepest() {
        return deepest;
    }

    /** The cells of all the vectors that {@code alloc} made. */
    long allocated() {
        return allocated;
    }
}
