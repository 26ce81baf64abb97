package grader.mips.machine;

import grader.mips.isa.Instruction;
import grader.mips.isa.Opcode;
import grader.mips.isa.Operand;
import org.jspecify.annotations.Nullable;

/**
 * An instruction with its fields taken apart, as both tiers run it.
 *
 * @param to the general register that it writes, or {@link #DISCARD}
 * @param constant its immediate, shift or offset, or the address that it jumps to
 */
record Decoded(Opcode opcode, int to, int rs, int rt, int constant, int cost, Instruction instruction) {
    /** The slot of the register file that takes what is written to {@code $zero}. */
    static final int DISCARD = 34;

    boolean jumpsByRegister() {
        return opcode == Opcode.JR || opcode == Opcode.JALR;
    }

    /** Whether {@link #constant} is an address that it may jump to. */
    boolean hasTarget() {
        return opcode.isBranch() || opcode == Opcode.J || opcode == Opcode.JAL;
    }

    static Decoded of(Instruction instruction, int address, @Nullable Instruction next) {
        int written = (int) instruction.writes();
        int constant = 0;
        for (Operand operand : instruction.opcode().operands()) {
            constant = switch (operand) {
                case SHIFT, SIGNED, UNSIGNED, OFFSET -> instruction.get(operand);
                case DISTANCE, TARGET -> instruction.target(address);
                default -> constant;
            };
        }
        return new Decoded(
                instruction.opcode(),
                written == 0 ? DISCARD : Integer.numberOfTrailingZeros(written),
                instruction.get(Operand.RS),
                instruction.get(Operand.RT),
                constant,
                Pipeline.cost(instruction, next),
                instruction);
    }
}
