package grader.mips.machine;

import static grader.mips.isa.Operand.CONDITION;
import static grader.mips.isa.Operand.FS;
import static grader.mips.isa.Operand.FT;
import static grader.mips.isa.Operand.SET_FLAG;
import static grader.mips.isa.Operand.TESTED_FLAG;
import static grader.mips.isa.Operand.TO_FD;

import grader.mips.image.Dialect;
import grader.mips.isa.Condition;
import grader.mips.isa.Instruction;

/** The floating-point unit. It never traps. Every NaN that it computes is the same one, whatever the host. */
final class Fpu {
    final int[] registers = new int[32];

    private final int outOfRange;
    private int flags;

    Fpu(Dialect dialect) {
        this.outOfRange = dialect == Dialect.SPIM ? Integer.MIN_VALUE : Integer.MAX_VALUE;
    }

    float single(int register) {
        return Float.intBitsToFloat(registers[register]);
    }

    double pair(int register) {
        return Double.longBitsToDouble(
                (long) registers[register + 1] << 32 | Integer.toUnsignedLong(registers[register]));
    }

    void setSingle(int register, float value) {
        registers[register] = Float.floatToIntBits(value);
    }

    void setPair(int register, double value) {
        long bits = Double.doubleToLongBits(value);
        registers[register] = (int) bits;
        registers[register + 1] = (int) (bits >> 32);
    }

    /** The flag that an instruction tests. */
    boolean flag(Instruction instruction) {
        return (flags >> instruction.get(TESTED_FLAG) & 1) != 0;
    }

    /** Runs an instruction that writes only this unit; {@code general} is the general register in its field rt. */
    void execute(Instruction instruction, int general) {
        int to = instruction.get(TO_FD);
        int fs = instruction.get(FS);
        int ft = instruction.get(FT);
        switch (instruction.opcode()) {
            case MTC1 -> registers[fs] = general;
            case ADD_S -> setSingle(to, single(fs) + single(ft));
            case SUB_S -> setSingle(to, single(fs) - single(ft));
            case MUL_S -> setSingle(to, single(fs) * single(ft));
            case DIV_S -> setSingle(to, single(fs) / single(ft));
            case SQRT_S -> setSingle(to, (float) Math.sqrt(single(fs)));
            case ABS_S -> setSingle(to, Math.abs(single(fs)));
            case NEG_S -> setSingle(to, -single(fs));
            case ADD_D -> setPair(to, pair(fs) + pair(ft));
            case SUB_D -> setPair(to, pair(fs) - pair(ft));
            case MUL_D -> setPair(to, pair(fs) * pair(ft));
            case DIV_D -> setPair(to, pair(fs) / pair(ft));
            case SQRT_D -> setPair(to, Math.sqrt(pair(fs)));
            case ABS_D -> setPair(to, Math.abs(pair(fs)));
            case NEG_D -> setPair(to, -pair(fs));
            case CVT_S_D -> setSingle(to, (float) pair(fs));
            case CVT_D_S -> setPair(to, single(fs));
            case CVT_S_W -> setSingle(to, (float) registers[fs]);
            case CVT_D_W -> setPair(to, registers[fs]);
            case C_COND_S -> compare(instruction, single(fs), single(ft));
            case C_COND_D -> compare(instruction, pair(fs), pair(ft));
            default -> roundOrMove(instruction, general, to, fs);
        }
    }

    private void roundOrMove(Instruction instruction, int general, int to, int fs) {
        switch (instruction.opcode()) {
            case CVT_W_S, TRUNC_W_S -> registers[to] = toWord(single(fs));
            case CVT_W_D, TRUNC_W_D -> registers[to] = toWord(pair(fs));
            case ROUND_W_S -> registers[to] = toWord(Math.rint(single(fs)));
            case ROUND_W_D -> registers[to] = toWord(Math.rint(pair(fs)));
            case CEIL_W_S -> registers[to] = toWord(Math.ceil(single(fs)));
            case CEIL_W_D -> registers[to] = toWord(Math.ceil(pair(fs)));
            case FLOOR_W_S -> registers[to] = toWord(Math.floor(single(fs)));
            case FLOOR_W_D -> registers[to] = toWord(Math.floor(pair(fs)));
            case MOV_S -> move(true, to, fs, 1);
            case MOV_D -> move(true, to, fs, 2);
            case MOVF_S -> move(!flag(instruction), to, fs, 1);
            case MOVF_D -> move(!flag(instruction), to, fs, 2);
            case MOVT_S -> move(flag(instruction), to, fs, 1);
            case MOVT_D -> move(flag(instruction), to, fs, 2);
            case MOVZ_S -> move(general == 0, to, fs, 1);
            case MOVZ_D -> move(general == 0, to, fs, 2);
            case MOVN_S -> move(general != 0, to, fs, 1);
            case MOVN_D -> move(general != 0, to, fs, 2);
            default -> throw new AssertionError("No rule for " + instruction.opcode());
        }
    }

    private void move(boolean wanted, int to, int from, int words) {
        for (int i = 0; wanted && i < words; i++) {
            registers[to + i] = registers[from + i];
        }
    }

    private void compare(Instruction instruction, double left, double right) {
        int bit = 1 << instruction.get(SET_FLAG);
        flags = Condition.holds(instruction.get(CONDITION), left, right) ? flags | bit : flags & ~bit;
    }

    private int toWord(double value) {
        return value > Integer.MIN_VALUE - 1.0 && value < Integer.MAX_VALUE + 1.0 ? (int) value : outOfRange;
    }
}
