package grader.mips.assembler;

import static grader.mips.assembler.Emitter.AT;

import grader.mips.isa.Opcode;

/** Expands the pseudo-instructions that compare. {@code less} is {@code slt} or {@code sltu}. */
final class Comparisons {
    private final Emitter out;

    Comparisons(Emitter out) {
        this.out = out;
    }

    /** Sets 1 when {@code branch}, which is {@code beq} or {@code bne}, would be taken. */
    void setEqual(Opcode branch, int result, int left, Argument right) {
        int ifEqual = branch == Opcode.BEQ ? 1 : 0;
        out.emit(Opcode.BEQ, left, out.inRegister(right), 2);
        out.emit(Opcode.ORI, result, 0, 1 - ifEqual);
        out.emit(Opcode.BEQ, 0, 0, 1);
        out.emit(Opcode.ORI, result, 0, ifEqual);
    }

    void setAtMost(Opcode less, int result, int left, int right) {
        out.emit(Opcode.BNE, left, right, 2);
        out.emit(Opcode.ORI, result, 0, 1);
        out.emit(Opcode.BEQ, 0, 0, 1);
        out.emit(less, result, left, right);
    }

    /** Branches when the truth of "left is less than right" is {@code outcome}. */
    void branchOnLess(Opcode less, boolean outcome, int left, Argument right, Argument target) {
        if (right.isRegister()) {
            out.emit(less, AT, left, right.register());
        } else {
            out.withNumber(less, AT, left, right.number());
        }
        branchOnAt(outcome, target);
    }

    /** Branches when the truth of "left is greater than right" is {@code outcome}. */
    void branchOnGreater(Opcode less, boolean outcome, int left, Argument right, Argument target) {
        if (!right.isRegister() && less == Opcode.SLT && right.number() != Integer.MAX_VALUE) {
            branchOnLess(less, !outcome, left, right.plus(1), target);
        } else {
            out.emit(less, AT, out.inRegister(right), left);
            branchOnAt(outcome, target);
        }
    }

    private void branchOnAt(boolean set, Argument target) {
        out.refer(Field.DISTANCE, target, set ? Opcode.BNE : Opcode.BEQ, AT, 0, 0);
    }
}
