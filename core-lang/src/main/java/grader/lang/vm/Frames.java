package grader.lang.vm;

import grader.lang.program.Datum;
import grader.lang.source.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/**
 * The activation frames. Each is kept as a slice of the variables and a slice of the results, whose first value is
 * its continuation. Code that has opened no frame sees both stacks whole.
 */
final class Frames {
    private static final int CELLS = 2;

    /** Where a frame starts on each stack, how many variables it may hold, and how many values in all. */
    record Frame(int variables, int results, long variableRoom, long size) {}

    private static final Frame OUTERMOST = new Frame(0, 0, Long.MAX_VALUE, Long.MAX_VALUE);

    private final ValueStack variables;
    private final ValueStack results;
    private final Budget budget;
    private final Deque<Frame> callers = new ArrayDeque<>();
    private Frame current = OUTERMOST;

    Frames(ValueStack variables, ValueStack results, Budget budget) {
        this.variables = variables;
        this.results = results;
        this.budget = budget;
    }

    int count() {
        return callers.size();
    }

    int variablesInReach() {
        return variables.size() - current.variables();
    }

    int resultsInReach() {
        return results.size() - current.results();
    }

    List<Frame> all() {
        List<Frame> all = new ArrayList<>(callers);
        all.add(current);
        return all;
    }

    void allocate(Instruction instruction) {
        budget.allocate(CELLS, instruction.at());
        callers.push(current);
        current = new Frame(variables.size(), results.size(), instruction.first(), instruction.second());
    }

    /** The caller's top results become the first variables of the frame. */
    void shift(Instruction instruction) {
        int count = instruction.first();
        int base = current.results() - count;
        if (base < caller(instruction).results() || resultsInReach() < 0 || variablesInReach() < 0) {
            throw Misuse.by(instruction, Misuse.NO_RESULT);
        }
        List<Datum> moved = take(results, base, instruction);
        List<Datum> locals = take(variables, current.variables(), instruction);
        put(variables, moved.subList(0, count), instruction);
        put(variables, locals, instruction);
        put(results, moved.subList(count, moved.size()), instruction);
        current = new Frame(current.variables(), base, current.variableRoom() + count, current.size());
    }

    /** The frame's top results become the caller's. */
    void unshift(Instruction instruction) {
        caller(instruction);
        int count = instruction.first();
        int staying = resultsInReach() - count;
        if (staying < 0) {
            throw Misuse.by(instruction, Misuse.NO_RESULT);
        }
        List<Datum> own = take(results, current.results(), instruction);
        Collections.rotate(own, count);
        put(results, own, instruction);
        current = new Frame(current.variables(), current.results() + count, current.variableRoom(), current.size());
    }

    /** Frees the frame, and gives its continuation. */
    Datum leave(Instruction instruction) {
        caller(instruction);
        if (resultsInReach() < 1 || Values.isPlain(results.get(current.results()))) {
            throw Misuse.by(instruction, Misuse.NO_CONTINUATION);
        }
        Datum continuation = results.get(current.results());
        results.truncate(current.results());
        variables.truncate(current.variables());
        budget.release(CELLS);
        current = callers.pop();
        return continuation;
    }

    /** After each instruction. As in the course's formula, the size leaves out the continuation. */
    void check(Instruction instruction) {
        if (variablesInReach() > current.variableRoom()) {
            throw Misuse.by(instruction, Misuse.NO_ROOM_FOR_VARIABLE.with(current.variableRoom()));
        }
        if (variablesInReach() + resultsInReach() - 1 > current.size()) {
            throw Misuse.by(instruction, Misuse.FRAME_FULL.with(current.size()));
        }
    }

    private Frame caller(Instruction instruction) {
        if (callers.isEmpty()) {
            throw Misuse.by(instruction, Misuse.NO_FRAME);
        }
        return callers.element();
    }

    private static List<Datum> take(ValueStack stack, int from, Instruction instruction) {
        List<Datum> taken = stack.from(from, instruction.at());
        stack.truncate(from);
        return taken;
    }

    private void put(ValueStack stack, List<Datum> values, Instruction instruction) {
        budget.spend(1L + values.size(), instruction.at());
        for (Datum value : values) {
            stack.push(value, instruction.at());
        }
    }
}
