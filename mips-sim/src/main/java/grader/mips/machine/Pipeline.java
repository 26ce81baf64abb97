package grader.mips.machine;

import grader.mips.isa.Instruction;
import grader.mips.isa.Opcode;
import org.jspecify.annotations.Nullable;

/** The cycles of a five-stage pipeline with forwarding, which resolves branches in its second stage. */
final class Pipeline {
    /** The bubble after a jump, or a branch that is taken. */
    static final int TAKEN = 1;

    private static final int LOAD_USE = 1;
    private static final int MULTIPLY = 4;
    private static final int DIVIDE = 12;
    private static final int FLOAT_ADD = 2;

    /** No instruction costs more. */
    static final int MOST = DIVIDE;

    private Pipeline() {}

    /** The cycles of an instruction, if it is a branch when not taken. A load pays for the stall of the next. */
    static int cost(Instruction instruction, @Nullable Instruction next) {
        Opcode opcode = instruction.opcode();
        if (opcode.isLoad() && next != null) {
            boolean used =
                    (instruction.writes() & next.reads()) != 0 || (instruction.floatWrites() & next.floatReads()) != 0;
            return used ? 1 + LOAD_USE : 1;
        }
        return switch (opcode) {
            case MUL, MULT, MULTU, MADD, MADDU, MSUB, MSUBU, MUL_S, MUL_D -> MULTIPLY;
            case DIV, DIVU, DIV_S, DIV_D, SQRT_S, SQRT_D -> DIVIDE;
            case ADD_S, ADD_D, SUB_S, SUB_D -> FLOAT_ADD;
            case J, JAL, JR, JALR -> 1 + TAKEN;
            default -> 1;
        };
    }
}
