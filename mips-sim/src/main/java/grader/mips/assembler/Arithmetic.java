package grader.mips.assembler;

import static grader.mips.assembler.Emitter.AT;

import grader.mips.isa.Opcode;

/** Expands the pseudo-instructions that compute. */
final class Arithmetic {
    private static final int LARGEST_SHIFT = 31;

    private final Emitter out;

    Arithmetic(Emitter out) {
        this.out = out;
    }

    void binary(Opcode opcode, int result, int left, Argument right) {
        int number = right.number();
        if (right.isRegister()) {
            out.emit(opcode, result, left, right.register());
        } else if ((opcode == Opcode.SUB || opcode == Opcode.SUBU) && number != Integer.MIN_VALUE) {
            out.withNumber(opcode == Opcode.SUB ? Opcode.ADD : Opcode.ADDU, result, left, -number);
        } else {
            out.withNumber(opcode, result, left, number);
        }
    }

    /** The last operand, not the mnemonic, decides between a fixed and a variable shift. */
    void shift(Opcode opcode, int result, int source, Argument distance) {
        boolean variable = distance.isRegister();
        Opcode chosen = switch (opcode) {
            case SLL, SLLV -> variable ? Opcode.SLLV : Opcode.SLL;
            case SRL, SRLV -> variable ? Opcode.SRLV : Opcode.SRL;
            default -> variable ? Opcode.SRAV : Opcode.SRA;
        };
        out.emit(chosen, result, source, variable ? distance.register() : distance.within(0, LARGEST_SHIFT));
    }

    /** Rotates the way that {@code forward}, which is {@code sll} or {@code srl}, shifts. */
    void rotate(Opcode forward, int result, int source, Argument distance) {
        if (!distance.isRegister()) {
            rotate(forward, result, source, distance.within(0, LARGEST_SHIFT));
            return;
        }
        boolean left = forward == Opcode.SLL;
        out.emit(Opcode.SUBU, AT, 0, distance.register());
        out.emit(left ? Opcode.SRLV : Opcode.SLLV, AT, source, AT);
        out.emit(left ? Opcode.SLLV : Opcode.SRLV, result, source, distance.register());
        out.emit(Opcode.OR, result, result, AT);
    }

    void rotate(Opcode forward, int result, int source, int distance) {
        out.emit(forward == Opcode.SLL ? Opcode.SRL : Opcode.SLL, AT, source, -distance & LARGEST_SHIFT);
        out.emit(forward, result, source, distance);
        out.emit(Opcode.OR, result, result, AT);
    }

    void absolute(int result, int source) {
        if (result != source) {
            out.emit(Opcode.ADDU, result, 0, source);
        }
        out.emit(Opcode.BGEZ, source, 1);
        out.emit(Opcode.SUB, result, 0, source);
    }

    void multiplyUnsigned(int result, int left, Argument right) {
        out.emit(Opcode.MULTU, left, out.inRegister(right));
        out.emit(Opcode.MFLO, result);
    }

    /** Stops the program when HI holds more than the product's sign. */
    void multiplyChecked(Opcode opcode, int result, int left, Argument right) {
        if (!right.isRegister() && right.number() == 0) {
            // SPIM does not multiply, so HI and LO keep their values.
            out.load(result, 0);
            return;
        }
        out.emit(opcode, left, out.inRegister(right));
        out.emit(Opcode.MFHI, AT);
        if (opcode == Opcode.MULT) {
            out.emit(Opcode.MFLO, result);
            out.emit(Opcode.SRA, result, result, LARGEST_SHIFT);
        }
        out.emit(Opcode.BEQ, AT, opcode == Opcode.MULT ? result : 0, 1);
        out.emit(Opcode.BREAK, 0);
        out.emit(Opcode.MFLO, result);
    }

    /** A division into {@code $zero} is the bare instruction, which is how compilers write it. */
    void divide(Opcode opcode, Opcode fetch, int result, int dividend, Argument divisor) {
        if (result == 0 && divisor.isRegister()) {
            out.emit(opcode, dividend, divisor.register());
            return;
        }
        int register = out.inRegister(divisor);
        if (divisor.isRegister() || divisor.number() == 0) {
            out.emit(Opcode.BNE, register, 0, 1);
            out.emit(Opcode.BREAK, 0);
        }
        out.emit(opcode, dividend, register);
        out.emit(fetch, result);
    }
}
