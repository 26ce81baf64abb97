package grader.lang.vm;

import java.util.Locale;

/** The instructions, each with the simplest machine that has it. */
public enum Opcode {
    REMEMBER(Operands.VALUE, Model.TWO_STACKS),
    ADD(Operands.NONE, Model.TWO_STACKS),
    SUB(Operands.NONE, Model.TWO_STACKS),
    MUL(Operands.NONE, Model.TWO_STACKS),
    DIV(Operands.NONE, Model.TWO_STACKS),
    CMPLT(Operands.NONE, Model.TWO_STACKS),
    CMPLE(Operands.NONE, Model.TWO_STACKS),
    CMPGT(Operands.NONE, Model.TWO_STACKS),
    CMPGE(Operands.NONE, Model.TWO_STACKS),
    CMPEQ(Operands.NONE, Model.TWO_STACKS),
    GETVAR(Operands.COUNT, Model.TWO_STACKS),
    DEFINE(Operands.NONE, Model.TWO_STACKS),
    UNDEFINE(Operands.NONE, Model.TWO_STACKS),
    BRANCH(Operands.LABEL, Model.TWO_STACKS),
    BRANCHIF(Operands.TWO_LABELS, Model.TWO_STACKS),
    SWAP(Operands.NONE, Model.LABELS),
    UBRANCH(Operands.NONE, Model.LABELS),
    EXIT(Operands.NONE, Model.LABELS),
    GETGLOBAL(Operands.COUNT, Model.LABELS),
    ALLOC_VSTACK(Operands.COUNT, Model.LABELS),
    ALLOC_RSTACK(Operands.COUNT, Model.LABELS),
    FREE_VSTACK(Operands.NONE, Model.LABELS),
    FREE_RSTACK(Operands.NONE, Model.LABELS),
    ALLOC_STACK(Operands.TWO_COUNTS, Model.FRAMES),
    SHIFT(Operands.COUNT, Model.FRAMES),
    UNSHIFT(Operands.COUNT, Model.FRAMES),
    RETURN(Operands.NONE, Model.FRAMES);

    /** What follows the name of an instruction. */
    enum Operands {
        NONE,
        VALUE,
        COUNT,
        TWO_COUNTS,
        LABEL,
        TWO_LABELS
    }

    private final Operands operands;
    private final Model model;

    Opcode(Operands operands, Model model) {
        this.operands = operands;
        this.model = model;
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    Operands operands() {
        return operands;
    }

    Model model() {
        return model;
    }

    /** Whether it handles the blocks of one stack, which frames replace. */
    boolean handlesBlocks() {
        return this == ALLOC_VSTACK || this == ALLOC_RSTACK || this == FREE_VSTACK || this == FREE_RSTACK;
    }
}
