package grader.mips.check;

import grader.mips.image.Origin;
import grader.mips.isa.Instruction;
import grader.mips.isa.Opcode;
import grader.mips.isa.Operand;

/** What one instruction of a program reads and writes, as {@link Places}. */
final class Effect {
    /** How what it writes depends on what it reads. */
    enum Role {
        /** Its result is computed from its operands. */
        COMPUTE,
        /** The same, and the result of moving a pointer this way points into the same block. */
        OFFSET,
        /** Its result is the same whatever its operands hold, as in {@code xor $t0, $t0, $t0}. */
        CONSTANT,
        CONDITIONAL_MOVE,
        /** It copies two words, and one may be garbage without spoiling the other. */
        PAIR_MOVE,
        LOAD,
        STORE,
        /** It acts on its operands: a branch, a jump, a comparison of floats or a trap. */
        DECIDE,
        SYSCALL
    }

    final Opcode opcode;
    final Origin origin;
    final Role role;
    final int[] reads;
    final int[] writes;

    /** The base of an access, the target of {@code jr}, or the first operand. */
    final int rs;

    /** The place that is loaded or stored, or the second operand. */
    final int rt;

    final int offset;
    final int accessSize;

    Effect(Instruction instruction, Origin origin) {
        this.opcode = instruction.opcode();
        this.origin = origin;
        this.reads = Places.of(instruction.reads(), instruction.floatReads());
        this.writes = Places.of(instruction.writes(), instruction.floatWrites());
        this.accessSize = opcode.accessSize();
        boolean movesFloat = accessSize > 0 && (instruction.floatReads() | instruction.floatWrites()) != 0;
        this.rs = instruction.get(Operand.RS);
        this.rt = instruction.get(Operand.RT) + (movesFloat ? Places.FLOATS : 0);
        this.offset = instruction.get(Operand.OFFSET);
        this.role = role();
    }

    private Role role() {
        if (accessSize > 0) {
            return opcode.isLoad() ? Role.LOAD : Role.STORE;
        }
        return switch (opcode) {
            case SYSCALL -> Role.SYSCALL;
            case XOR, SLT, SLTU -> rs == rt ? Role.CONSTANT : Role.COMPUTE;
            case SUB, SUBU -> rs == rt ? Role.CONSTANT : Role.OFFSET;
            case AND, MUL -> rs == 0 || rt == 0 ? Role.CONSTANT : Role.COMPUTE;
            case ANDI -> offset == 0 ? Role.CONSTANT : Role.COMPUTE;
            case ADD, ADDU, ADDI, ADDIU, OR -> Role.OFFSET;
            case MOV_D -> Role.PAIR_MOVE;
            case MOVZ, MOVN -> Role.CONDITIONAL_MOVE;
            case BEQ, BNE -> rs == rt ? Role.CONSTANT : Role.DECIDE;
            case C_COND_S, C_COND_D, TEQ, TNE, TGE, TGEU, TLT, TLTU, TEQI, TNEI, TGEI, TGEIU, TLTI, TLTIU ->
                Role.DECIDE;
            default -> opcode.isBranch() || opcode.isJump() ? Role.DECIDE : Role.COMPUTE;
        };
    }
}
