package grader.mips.machine;

import static grader.mips.isa.Locations.HI;
import static grader.mips.isa.Locations.LO;

import grader.mips.image.Dialect;
import grader.mips.image.Executable;
import grader.mips.isa.Opcode;
import grader.mips.isa.Operand;

/** The first tier, and the definition of every instruction: compiled code hands back whatever may trap. */
final class Interpreter {
    private final Cpu cpu;
    private final int[] r;
    private final Memory memory;
    private final Syscalls syscalls;
    private final Executable executable;

    Interpreter(Cpu cpu, Syscalls syscalls, Executable executable) {
        this.cpu = cpu;
        this.r = cpu.registers;
        this.memory = cpu.memory;
        this.syscalls = syscalls;
        this.executable = executable;
    }

    /** Runs and counts the instruction at {@code pc}, which is {@code it}. On a trap, nothing is counted. */
    void execute(Decoded it) {
        int pc = cpu.pc;
        int s = r[it.rs()];
        int t = r[it.rt()];
        int k = it.constant();
        int next = pc + 4;
        switch (it.opcode()) {
            case ADDU -> r[it.to()] = s + t;
            case ADDIU -> r[it.to()] = s + k;
            case SUBU -> r[it.to()] = s - t;
            case ADD -> r[it.to()] = add(s, t);
            case ADDI -> r[it.to()] = add(s, k);
            case SUB -> r[it.to()] = subtract(s, t);
            case AND -> r[it.to()] = s & t;
            case ANDI -> r[it.to()] = s & k;
            case OR -> r[it.to()] = s | t;
            case ORI -> r[it.to()] = s | k;
            case XOR -> r[it.to()] = s ^ t;
            case XORI -> r[it.to()] = s ^ k;
            case NOR -> r[it.to()] = ~(s | t);
            case LUI -> r[it.to()] = k << 16;
            case SLL -> r[it.to()] = t << k;
            case SRL -> r[it.to()] = t >>> k;
            case SRA -> r[it.to()] = t >> k;
            case SLLV -> r[it.to()] = t << s;
            case SRLV -> r[it.to()] = t >>> s;
            case SRAV -> r[it.to()] = t >> s;
            case SLT -> r[it.to()] = less(s, t);
            case SLTI -> r[it.to()] = less(s, k);
            case SLTU -> r[it.to()] = lessUnsigned(s, t);
            case SLTIU -> r[it.to()] = lessUnsigned(s, k);
            case LW, LL -> r[it.to()] = memory.loadWord(s + k);
            case LB -> r[it.to()] = memory.loadByte(s + k);
            case LBU -> r[it.to()] = memory.loadByte(s + k) & 0xff;
            case SW -> memory.storeWord(s + k, t);
            case SB -> memory.storeByte(s + k, t);
            case MUL -> r[it.to()] = setHiLo((long) s * t);
            case MFHI -> r[it.to()] = r[HI];
            case MFLO -> r[it.to()] = r[LO];
            case J, JAL -> next = jump(it, pc, k);
            case JR, JALR -> next = jump(it, pc, s);
            case BEQ -> next = s == t ? branch(pc, k) : next;
            case BNE -> next = s != t ? branch(pc, k) : next;
            case BLEZ -> next = s <= 0 ? branch(pc, k) : next;
            case BGTZ -> next = s > 0 ? branch(pc, k) : next;
            case BLTZ -> next = s < 0 ? branch(pc, k) : next;
            case BGEZ -> next = s >= 0 ? branch(pc, k) : next;
            case BEQL, BNEL, BLEZL, BGTZL, BLTZL, BGEZL, BLTZAL, BGEZAL, BC1F, BC1T -> next = rareBranch(it, pc, s, t);
            default -> rare(it);
        }
        cpu.pc = next;
        cpu.steps++;
        cpu.cycles += it.cost();
    }

    /** The effect of an instruction that {@link #execute} does not handle itself. Compiled code calls it too. */
    void rare(Decoded it) {
        cpu.rareSteps++;
        int s = r[it.rs()];
        int t = r[it.rt()];
        int k = it.constant();
        switch (it.opcode()) {
            case SYSCALL -> syscalls.perform();
            case MULT -> setHiLo((long) s * t);
            case MULTU -> setHiLo(unsignedProduct(s, t));
            case MADD -> setHiLo(hiLo() + (long) s * t);
            case MADDU -> setHiLo(hiLo() + unsignedProduct(s, t));
            case MSUB -> setHiLo(hiLo() - (long) s * t);
            case MSUBU -> setHiLo(hiLo() - unsignedProduct(s, t));
            case DIV -> divide(s, t);
            case DIVU -> divideUnsigned(s, t);
            case MTHI -> r[HI] = s;
            case MTLO -> r[LO] = s;
            case CLZ -> r[it.to()] = Integer.numberOfLeadingZeros(s);
            case CLO -> r[it.to()] = Integer.numberOfLeadingZeros(~s);
            case MOVZ -> r[it.to()] = t == 0 ? s : r[it.to()];
            case MOVN -> r[it.to()] = t != 0 ? s : r[it.to()];
            case MOVF -> r[it.to()] = flag(it) ? r[it.to()] : s;
            case MOVT -> r[it.to()] = flag(it) ? s : r[it.to()];
            case MFC1 -> r[it.to()] = cpu.fpu.registers[it.instruction().get(Operand.FS)];
            case LH, LHU, SH, SC, LWL, LWR, SWL, SWR, LWC1, SWC1, LDC1, SDC1 -> rareAccess(it, s + k, t);
            case TEQ, TNE, TGE, TLT, TGEU, TLTU -> stopIf(trapHolds(it.opcode(), s, t));
            case TEQI, TNEI, TGEI, TLTI, TGEIU, TLTIU -> stopIf(trapHolds(it.opcode(), s, k));
            case BREAK -> stopIf(true);
            case SYNC -> {}
            default -> cpu.fpu.execute(it.instruction(), t);
        }
    }

    private void rareAccess(Decoded it, int address, int t) {
        int low = Memory.shiftOf(address);
        int high = 24 - low;
        int[] floats = cpu.fpu.registers;
        switch (it.opcode()) {
            case LH -> r[it.to()] = memory.loadHalf(address);
            case LHU -> r[it.to()] = memory.loadHalf(address) & 0xffff;
            case SH -> memory.storeHalf(address, t);
            case LWL -> r[it.to()] = memory.wordAround(address) << high | (t & ~(-1 << high));
            case LWR -> r[it.to()] = memory.wordAround(address) >>> low | (t & ~(-1 >>> low));
            case SWL -> memory.storePart(address, -1 >>> high, t >>> high);
            case SWR -> memory.storePart(address, -1 << low, t << low);
            case LWC1 -> floats[it.rt()] = memory.loadWord(address);
            case SWC1 -> memory.storeWord(address, floats[it.rt()]);
            case LDC1 -> {
                int first = memory.loadWord(address);
                floats[it.rt() + 1] = memory.loadWord(address + 4);
                floats[it.rt()] = first;
            }
            case SDC1 -> {
                memory.storeWord(address, floats[it.rt()]);
                memory.storeWord(address + 4, floats[it.rt() + 1]);
            }
            case SC -> {
                // With one processor it always succeeds.
                memory.storeWord(address, t);
                r[it.to()] = 1;
            }
            default -> throw new AssertionError("No rule for " + it.opcode());
        }
    }

    private int rareBranch(Decoded it, int pc, int s, int t) {
        boolean taken = switch (it.opcode()) {
            case BEQL -> s == t;
            case BNEL -> s != t;
            case BLEZL -> s <= 0;
            case BGTZL -> s > 0;
            case BLTZL, BLTZAL -> s < 0;
            case BGEZL, BGEZAL -> s >= 0;
            case BC1T -> flag(it);
            case BC1F -> !flag(it);
            default -> throw new AssertionError("No rule for " + it.opcode());
        };
        r[it.to()] = pc + 4;
        if (taken) {
            return branch(pc, it.constant());
        }
        return it.opcode().skipsWhenNotTaken() ? branch(pc, pc + 8) : pc + 4;
    }

    boolean flag(Decoded it) {
        return cpu.fpu.flag(it.instruction());
    }

    private int jump(Decoded it, int pc, int target) {
        r[it.to()] = pc + 4;
        cpu.lastJump = pc;
        return target;
    }

    private int branch(int pc, int target) {
        cpu.cycles += Pipeline.TAKEN;
        cpu.lastJump = pc;
        return target;
    }

    private static boolean trapHolds(Opcode opcode, int left, int right) {
        return switch (opcode) {
            case TEQ, TEQI -> left == right;
            case TNE, TNEI -> left != right;
            case TGE, TGEI -> left >= right;
            case TLT, TLTI -> left < right;
            case TGEU, TGEIU -> lessUnsigned(left, right) == 0;
            default -> lessUnsigned(left, right) == 1;
        };
    }

    private void stopIf(boolean condition) {
        if (condition) {
            throw Traps.stopped(executable.originOf(cpu.pc).orElseThrow());
        }
    }

    /** Dividing by zero is silent and changes nothing, and so in SPIM is the one division that overflows. */
    private void divide(int s, int t) {
        boolean overflows = s == Integer.MIN_VALUE && t == -1 && cpu.dialect == Dialect.SPIM;
        if (t != 0 && !overflows) {
            r[LO] = s / t;
            r[HI] = s % t;
        }
    }

    private void divideUnsigned(int s, int t) {
        if (t != 0) {
            r[LO] = Integer.divideUnsigned(s, t);
            r[HI] = Integer.remainderUnsigned(s, t);
        }
    }

    private long hiLo() {
        return (long) r[HI] << 32 | Integer.toUnsignedLong(r[LO]);
    }

    private int setHiLo(long value) {
        r[HI] = (int) (value >> 32);
        r[LO] = (int) value;
        return (int) value;
    }

    private static int add(int left, int right) {
        int sum = left + right;
        if (((left ^ sum) & (right ^ sum)) < 0) {
            throw Traps.overflow(left, "+", right);
        }
        return sum;
    }

    private static int subtract(int left, int right) {
        int difference = left - right;
        if (((left ^ right) & (left ^ difference)) < 0) {
            throw Traps.overflow(left, "-", right);
        }
        return difference;
    }

    private static long unsignedProduct(int left, int right) {
        return Integer.toUnsignedLong(left) * Integer.toUnsignedLong(right);
    }

    static int less(int left, int right) {
        return left < right ? 1 : 0;
    }

    static int lessUnsigned(int left, int right) {
        return left + Integer.MIN_VALUE < right + Integer.MIN_VALUE ? 1 : 0;
    }
}
