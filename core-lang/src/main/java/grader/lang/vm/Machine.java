package grader.lang.vm;

import grader.lang.program.Datum;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;

/** One run of machine code, on any of the three machines. */
final class Machine {
    /** Every instruction is checked against the frames and the blocks, which costs as much again. */
    private static final int STEPS_PER_INSTRUCTION = 2;

    final ValueStack variables;
    final ValueStack results;
    final Frames frames;

    private final Listing listing;
    private final Instruction[] code;
    private final Budget budget;
    private final Blocks variableBlocks;
    private final Blocks resultBlocks;
    private Instruction current;
    private int pc;

    Machine(Listing listing, Budget budget) {
        this.listing = listing;
        this.code = listing.instructions().toArray(Instruction[]::new);
        this.budget = budget;
        this.variables = new ValueStack(budget);
        this.results = new ValueStack(budget);
        this.frames = new Frames(variables, results, budget);
        this.variableBlocks = new Blocks(variables, budget);
        this.resultBlocks = new Blocks(results, budget);
        this.current = code[0];
    }

    /** Runs to the end, and gives the top of the results. */
    Datum run(Runnable afterEachInstruction) {
        while (pc < code.length) {
            current = code[pc++];
            budget.spend(STEPS_PER_INSTRUCTION, current.at());
            execute();
            frames.check(current);
            variableBlocks.check(current);
            resultBlocks.check(current);
            afterEachInstruction.run();
        }
        if (results.size() == 0) {
            throw Misuse.by(current, Misuse.NO_VALUE);
        }
        return results.get(results.size() - 1);
    }

    /** The instruction that ran last. */
    Instruction current() {
        return current;
    }

    int pc() {
        return pc;
    }

    int openBlocks() {
        return variableBlocks.count() + resultBlocks.count();
    }

    private void execute() {
        switch (current.opcode()) {
            case REMEMBER -> push(current.value());
            case ADD -> operate(Operation.ADD);
            case SUB -> operate(Operation.SUB);
            case MUL -> operate(Operation.MUL);
            case DIV -> operate(Operation.DIV);
            case CMPLT -> operate(Operation.LESS);
            case CMPLE -> operate(Operation.AT_MOST);
            case CMPGT -> operate(Operation.GREATER);
            case CMPGE -> operate(Operation.AT_LEAST);
            case CMPEQ -> operate(Operation.EQUAL);
            case GETVAR -> {
                needVariable(current.first(), frames.variablesInReach());
                push(variables.get(variables.size() - 1 - current.first()));
            }
            case GETGLOBAL -> {
                needVariable(current.first(), variables.size());
                push(variables.get(current.first()));
            }
            case DEFINE -> variables.push(pop(), current.at());
            case UNDEFINE -> {
                needVariable(0, frames.variablesInReach());
                variables.pop();
            }
            case BRANCH -> pc = current.first();
            case BRANCHIF -> pc = holds(pop()) ? current.first() : current.second();
            case UBRANCH -> pc = placeOf(pop());
            case SWAP -> swap();
            case EXIT -> pc = code.length;
            case ALLOC_VSTACK -> variableBlocks.allocate(current);
            case ALLOC_RSTACK -> resultBlocks.allocate(current);
            case FREE_VSTACK -> variableBlocks.free(current, /* keepTop= */ false);
            case FREE_RSTACK -> resultBlocks.free(current, /* keepTop= */ true);
            case ALLOC_STACK -> frames.allocate(current);
            case SHIFT -> frames.shift(current);
            case UNSHIFT -> frames.unshift(current);
            case RETURN -> pc = placeOf(frames.leave(current));
        }
    }

    /** The top of the stack is the left operand. */
    private void operate(Operation operation) {
        Datum left = pop();
        Datum right = pop();
        push(operation.apply(left, right, budget, current.at()));
    }

    private void swap() {
        Datum top = pop();
        Datum second = pop();
        push(top);
        push(second);
    }

    private void push(Datum value) {
        results.push(value, current.at());
    }

    private Datum pop() {
        if (frames.resultsInReach() < 1) {
            throw Misuse.by(current, Misuse.NO_RESULT);
        }
        return results.pop();
    }

    private void needVariable(int index, int inReach) {
        if (index >= inReach) {
            throw Misuse.by(current, Misuse.NO_VARIABLE.with(Math.max(0, inReach)));
        }
    }

    private boolean holds(Datum condition) {
        if (condition instanceof Datum.Bool truth) {
            return truth.value();
        }
        throw Misuse.by(current, Misuse.NOT_A_BOOLEAN.with(Excerpt.of(condition.show())));
    }

    private int placeOf(Datum label) {
        Integer place = label instanceof Datum.Word word ? listing.labels().get(word.text()) : null;
        if (place == null) {
            throw Misuse.by(current, Misuse.NOT_A_LABEL.with(Excerpt.of(label.show())));
        }
        return place;
    }
}
