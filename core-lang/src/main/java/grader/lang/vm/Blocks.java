package grader.lang.vm;

import grader.lang.source.Budget;
import org.jspecify.annotations.Nullable;

/** The room that is allocated beforehand on one stack. With no block, the stack grows freely. */
final class Blocks {
    private static final int CELLS = 2;

    private record Block(int start, int size, @Nullable Block below) {}

    private final ValueStack stack;
    private final Budget budget;
    private @Nullable Block top;
    private int count;

    Blocks(ValueStack stack, Budget budget) {
        this.stack = stack;
        this.budget = budget;
    }

    int count() {
        return count;
    }

    void allocate(Instruction instruction) {
        budget.allocate(CELLS, instruction.at());
        top = new Block(stack.size(), instruction.first(), top);
        count++;
    }

    /** @param keepTop whether the top value of the block moves to the block below, as a function's result does */
    void free(Instruction instruction, boolean keepTop) {
        Block freed = top;
        if (freed == null) {
            throw Misuse.by(instruction, Misuse.NO_BLOCK);
        }
        if (keepTop && stack.size() > freed.start()) {
            stack.set(freed.start(), stack.get(stack.size() - 1), instruction.at());
            stack.truncate(freed.start() + 1);
        } else {
            stack.truncate(freed.start());
        }
        budget.release(CELLS);
        top = freed.below();
        count--;
    }

    /** After each instruction. A block follows the stack down when it takes values from the one below. */
    void check(Instruction instruction) {
        if (top == null) {
            return;
        }
        if (stack.size() < top.start()) {
            top = new Block(stack.size(), top.size(), top.below());
        } else if (stack.size() - top.start() > top.size()) {
            throw Misuse.by(instruction, Misuse.BLOCK_FULL.with(top.size()));
        }
    }
}
