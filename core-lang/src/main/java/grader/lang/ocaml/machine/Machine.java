package grader.lang.ocaml.machine;

import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run. Calls wait on a stack of {@link Frame}s in the heap, so the Java stack stays flat. */
final class Machine {
    /** A cell of {@link Limits#memory} in bytes. */
    private static final int CELL = 40;

    private static final int BYTES_COUNTED_PER_STEP = 64;
    private static final int SLOTS_PER_STEP = 32;
    private static final int BYTES_COPIED_PER_STEP = 32;
    /** Unwinding Java's stack is slow. */
    private static final int THROW_STEPS = 100;

    final Store store;
    final Budget budget;
    /** The run whose host function started this one. */
    final @Nullable Machine outer;

    Data[] locals = Allocated.NO_PARTS;
    /** The last place reached outside the library. */
    Position at = Position.START;

    private final long capacity;
    private @Nullable Frame stack;
    private int depth;
    private Position raisedAt = Position.START;
    /** What the current step has made, which no census can reach yet. */
    private long underway;
    /** What was charged for the frames that were pushed since the last census. */
    private long unweighed;

    private @Nullable Outcome outcome;

    Machine(Store store, Budget budget, @Nullable Machine outer) {
        this.store = store;
        this.budget = budget;
        this.outer = outer;
        this.capacity = budget.limits().memory() * CELL;
    }

    /** Applies {@code call[0]} to the rest. */
    Outcome run(Data[] call) {
        try {
            Step step = apply(call);
            while (outcome == null) {
                step = runFrom(step);
            }
            return outcome;
        } catch (Fault limit) {
            return new Outcome.Stopped(limit);
        }
    }

    private Step runFrom(Step first) {
        try {
            Step step = first;
            while (step != Step.END) {
                reach(step.at);
                budget.spend(step.cost, at);
                underway = 0;
                step = step.run(this, locals);
            }
            return step;
        } catch (Raise raised) {
            spend(THROW_STEPS);
            return raise(raised.exception());
        }
    }

    void reach(@Nullable Position place) {
        if (place != null) {
            at = place;
        }
    }

    void spend(long steps) {
        budget.spend(steps, at);
    }

    void spendOnBytes(long count) {
        spend(count / BYTES_COPIED_PER_STEP);
    }

    /** Starts a call whose variables are ready. */
    Step enter(Code code, Data[] variables) {
        locals = variables;
        spend(variables.length / SLOTS_PER_STEP);
        return code.entry();
    }

    /** Applies {@code call[0]} to the rest, however many they are, and gives the result to the top frame. */
    Step apply(Data[] call) {
        Data[] whole = call[0] instanceof Partial partial ? joined(partial.call, call) : call;
        spend(whole.length);
        Code code = ((Closure) whole[0]).code;
        if (whole.length <= code.arity()) {
            allocate(Census.weightOf(whole.length));
            return give(new Partial(whole));
        }
        if (whole.length > code.arity() + 1) {
            locals = Arrays.copyOfRange(whole, code.arity(), whole.length);
            push(Step.APPLY_RESULT, 0, false);
        }
        return enter(code, Arrays.copyOf(whole, code.slots()));
    }

    private static Data[] joined(Data[] start, Data[] call) {
        Data[] whole = Arrays.copyOf(start, start.length + call.length - 1);
        for (int i = 1; i < call.length; i++) {
            whole[start.length + i - 1] = call[i];
        }
        return whole;
    }

    void push(Step resume, int slot, boolean handler) {
        budget.checkDepth(++depth, at);
        stack = new Frame(resume, slot, handler, locals, stack);
        long weight = Census.weightOf(locals.length) + Census.HEADER;
        unweighed += weight;
        allocate(weight);
    }

    /** A frame that no census has counted gives back what it was charged, so that calls alone cause no census. */
    private void pop(Frame frame) {
        stack = frame.below;
        depth--;
        long weight = Math.min(unweighed, Census.weightOf(frame.locals.length) + Census.HEADER);
        unweighed -= weight;
        store.weight -= weight;
    }

    void dropHandler() {
        pop(Objects.requireNonNull(stack));
    }

    /** Returns from a call. */
    Step give(Data value) {
        return stack == null ? end(new Outcome.Returned(value)) : resume(stack, value);
    }

    Step raise(Data exception) {
        raisedAt = at;
        return raiseAgain(exception);
    }

    /** Passes on an exception that no case of a handler matched. */
    Step raiseAgain(Data exception) {
        while (stack != null && !stack.handler) {
            pop(stack);
        }
        return stack == null || exception.is(Outcome.EXIT)
                ? end(new Outcome.Raised(exception, raisedAt))
                : resume(stack, exception);
    }

    private Step resume(Frame frame, Data value) {
        pop(frame);
        locals = frame.locals;
        locals[frame.slot] = value;
        return frame.resume;
    }

    private Step end(Outcome ending) {
        outcome = ending;
        return Step.END;
    }

    /** Accounts for memory before it is taken. */
    void allocate(long bytes) {
        underway += bytes;
        store.weight += bytes;
        // The margin keeps a program that stays just within the limit from being weighed at every step.
        if (store.weight > capacity + (capacity >> 3)) {
            weigh();
        }
    }

    private void weigh() {
        Census census = new Census();
        census.add(store.roots());
        for (Machine machine = this; machine != null; machine = machine.outer) {
            machine.unweighed = 0;
            census.add(machine.locals);
            for (Frame frame = machine.stack; frame != null; frame = frame.below) {
                census.add(frame);
            }
        }
        store.weight = census.bytes();
        long cells = (census.bytes() + underway) / CELL;
        try {
            budget.allocate(cells, at);
        } finally {
            budget.release(cells);
        }
        store.weight += underway;
        spend(census.bytes() / BYTES_COUNTED_PER_STEP);
    }

    /** Accounts for an array or a string, of any size that a program may ask for. */
    int reserve(long count, int bytesEach) {
        long bytes = Math.min(count, Long.MAX_VALUE >> 8) * bytesEach;
        allocate(Census.HEADER + bytes);
        spendOnBytes(bytes);
        return Math.toIntExact(count);
    }

    Str string(String latin) {
        reserve(latin.length(), 1);
        return Str.from(latin);
    }
}
