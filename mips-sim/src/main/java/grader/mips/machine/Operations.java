package grader.mips.machine;

import static grader.mips.isa.Locations.HI;
import static grader.mips.isa.Locations.LO;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.SWAP;

import grader.mips.image.Addresses;
import grader.mips.isa.Opcode;
import grader.mips.isa.Operand;
import grader.mips.machine.Profile.Habit;
import org.objectweb.asm.Type;

/**
 * Writes the bytecode of the instructions that do not jump. What is unusual, such as an overflow or an address outside
 * the array that was expected, throws before anything has changed, and the interpreter then runs that instruction.
 */
final class Operations {
    private static final String BINARY = "(II)I";

    private final Bytecode out;

    Operations(Bytecode out) {
        this.out = out;
    }

    /** Whether it takes only a few bytes, and cannot throw. */
    static boolean isShort(Opcode opcode) {
        return switch (opcode) {
            case ADDU, ADDIU, SUBU, AND, ANDI, OR, ORI, XOR, XORI, NOR, LUI, MFHI, MFLO -> true;
            case SLL, SRL, SRA, SLLV, SRLV, SRAV -> true;
            default -> false;
        };
    }

    void write(Decoded it, int index, Habit habit) {
        switch (it.opcode()) {
            case ADDU, ADDIU -> binary(it, IADD);
            case SUBU -> binary(it, ISUB);
            case AND, ANDI -> binary(it, IAND);
            case OR, ORI -> binary(it, IOR);
            case XOR, XORI -> binary(it, IXOR);
            case NOR -> binary(it, IOR, ICONST_M1, IXOR);
            case ADD, ADDI -> binary(it, Math.class, "addExact");
            case SUB -> binary(it, Math.class, "subtractExact");
            case SLT, SLTI -> binary(it, Interpreter.class, "less");
            case SLTU, SLTIU -> binary(it, Interpreter.class, "lessUnsigned");
            case SLL, SLLV -> shift(it, ISHL);
            case SRL, SRLV -> shift(it, IUSHR);
            case SRA, SRAV -> shift(it, ISHR);
            case LUI -> {
                out.constant(it.constant() << 16);
                out.write(it.to());
            }
            case MFHI, MFLO -> {
                out.read(it.opcode() == Opcode.MFHI ? HI : LO);
                out.write(it.to());
            }
            case MUL, MULT -> multiply(it);
            case DIV -> divide(it, index, habit);
            case LW, LL -> loadWord(it, habit);
            case SW -> storeWord(it, habit);
            case LB, LBU -> loadByte(it, habit);
            case SB -> storeByte(it, habit);
            default -> interpret(it, index);
        }
    }

    private void operands(Decoded it) {
        out.read(it.rs());
        if (it.opcode().operands().contains(Operand.RT)) {
            out.read(it.rt());
        } else {
            out.constant(it.constant());
        }
    }

    private void binary(Decoded it, int... opcodes) {
        operands(it);
        out.op(opcodes);
        out.write(it.to());
    }

    private void binary(Decoded it, Class<?> owner, String function) {
        operands(it);
        out.callStatic(owner, function, BINARY);
        out.write(it.to());
    }

    private void shift(Decoded it, int opcode) {
        out.read(it.rt());
        if (it.opcode().operands().contains(Operand.SHIFT)) {
            out.constant(it.constant());
        } else {
            out.read(it.rs());
        }
        out.op(opcode);
        out.write(it.to());
    }

    private void multiply(Decoded it) {
        out.read(it.rs());
        out.op(I2L);
        out.read(it.rt());
        out.op(I2L, LMUL, DUP2);
        out.constant(Integer.SIZE);
        out.op(LSHR, L2I);
        out.write(HI);
        out.op(L2I, DUP);
        out.write(LO);
        out.write(it.to());
    }

    private void divide(Decoded it, int index, Habit habit) {
        if (habit == Habit.VARIED) {
            interpret(it, index);
            return;
        }
        out.read(it.rs());
        out.read(it.rt());
        out.callStatic(Operations.class, "ordinaryDivisor", "(I)I");
        out.op(DUP2, IDIV);
        out.write(LO);
        out.op(IREM);
        out.write(HI);
    }

    private void loadWord(Decoded it, Habit habit) {
        if (wordSlot(it, habit)) {
            out.op(IALOAD);
        } else {
            out.call(Memory.class, "loadWord", "(I)I");
        }
        out.write(it.to());
    }

    private void storeWord(Decoded it, Habit habit) {
        boolean direct = wordSlot(it, habit);
        out.read(it.rt());
        if (direct) {
            out.op(IASTORE);
        } else {
            out.call(Memory.class, "storeWord", "(II)V");
        }
    }

    /** Pushes an array and an index, as {@link Memory#loadWord} finds them; or else the memory and the address. */
    private boolean wordSlot(Decoded it, Habit habit) {
        if (habit == Habit.TOUCHES_STACK) {
            out.object(Bytecode.MEMORY);
            out.field(Memory.class, "stack", int[].class);
            out.constant(Addresses.STACK_TOP - it.constant());
            out.read(it.rs());
            out.op(ISUB);
        } else if (!dataOffsetOrAddress(it, habit)) {
            return false;
        }
        out.op(DUP);
        out.constant(2);
        out.op(IUSHR, SWAP);
        out.constant(Integer.SIZE - 2);
        out.op(ISHL, IOR);
        return true;
    }

    /** Pushes the data array and an offset in bytes when that is what it touches; or else the memory and the address. */
    private boolean dataOffsetOrAddress(Decoded it, Habit habit) {
        boolean inData = habit == Habit.TOUCHES_DATA;
        out.object(Bytecode.MEMORY);
        if (inData) {
            out.field(Memory.class, "data", int[].class);
        }
        out.read(it.rs());
        out.constant(it.constant() - (inData ? Addresses.DATA_SEGMENT : 0));
        out.op(IADD);
        return inData;
    }

    private void loadByte(Decoded it, Habit habit) {
        if (dataOffsetOrAddress(it, habit)) {
            out.callStatic(Operations.class, "byteAt", "([II)B");
        } else {
            out.call(Memory.class, "loadByte", "(I)B");
        }
        if (it.opcode() == Opcode.LBU) {
            out.constant(0xff);
            out.op(IAND);
        }
        out.write(it.to());
    }

    private void storeByte(Decoded it, Habit habit) {
        boolean direct = dataOffsetOrAddress(it, habit);
        out.read(it.rt());
        if (direct) {
            out.callStatic(Operations.class, "setByte", "([III)V");
        } else {
            out.call(Memory.class, "storeByte", "(II)V");
        }
    }

    /** Lends the registers that an instruction uses to the interpreter, without leaving the region. */
    private void interpret(Decoded it, int index) {
        long written = it.instruction().writes();
        out.spill(it.instruction().reads() | written);
        out.object(Bytecode.INTERPRETER);
        out.decoded(index);
        out.call(Interpreter.class, "rare", Type.getMethodDescriptor(Type.VOID_TYPE, Type.getType(Decoded.class)));
        out.fill(written);
    }

    // Compiled code calls the functions below.

    static byte byteAt(int[] words, int offset) {
        return (byte) (words[offset >> 2] >> (offset << 3));
    }

    static void setByte(int[] words, int offset, int value) {
        int shift = offset << 3;
        words[offset >> 2] = (words[offset >> 2] & ~(0xff << shift)) | (value & 0xff) << shift;
    }

    /** Dividing by -1 depends on the dialect, so it is made to throw as dividing by 0 does. */
    static int ordinaryDivisor(int divisor) {
        return divisor == -1 ? 0 : divisor;
    }
}
