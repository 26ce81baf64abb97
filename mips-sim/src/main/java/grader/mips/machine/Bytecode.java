package grader.mips.machine;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The method of a region as it is written: its local variables, one for each register, and common sequences. */
final class Bytecode {
    // The parameters of CompiledCode.run, then the other locals.
    static final int CPU = 1;
    static final int INTERPRETER = 2;
    static final int CODE = 3;
    static final int FUEL = 4;
    static final int MEMORY = 6;
    static final int PC = 7;
    private static final int FIRST_REGISTER = 8;

    final MethodVisitor method;

    Bytecode(MethodVisitor method) {
        this.method = method;
    }

    void op(int... opcodes) {
        for (int opcode : opcodes) {
            method.visitInsn(opcode);
        }
    }

    void constant(int value) {
        if (value >= -1 && value <= 5) {
            op(Opcodes.ICONST_0 + value);
        } else if (value == (short) value) {
            method.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
        } else {
            method.visitLdcInsn(value);
        }
    }

    void read(int location) {
        if (location == 0) {
            constant(0);
        } else {
            method.visitVarInsn(ILOAD, FIRST_REGISTER + location);
        }
    }

    void write(int location) {
        if (location == Decoded.DISCARD) {
            op(Opcodes.POP);
        } else {
            method.visitVarInsn(ISTORE, FIRST_REGISTER + location);
        }
    }

    void setPc(int address) {
        constant(address);
        method.visitVarInsn(ISTORE, PC);
    }

    void object(int local) {
        method.visitVarInsn(ALOAD, local);
    }

    /** Pushes the {@link Decoded} at an index. */
    void decoded(int index) {
        object(CODE);
        constant(index);
        op(Opcodes.AALOAD);
    }

    void field(Class<?> owner, String name, Class<?> type) {
        method.visitFieldInsn(GETFIELD, Type.getInternalName(owner), name, Type.getDescriptor(type));
    }

    void setCpuField(String name, Class<?> type) {
        method.visitFieldInsn(Opcodes.PUTFIELD, Type.getInternalName(Cpu.class), name, Type.getDescriptor(type));
    }

    void callStatic(Class<?> owner, String name, String descriptor) {
        method.visitMethodInsn(INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
    }

    void call(Class<?> owner, String name, String descriptor) {
        method.visitMethodInsn(INVOKEVIRTUAL, Type.getInternalName(owner), name, descriptor, false);
    }

    void charge(long fuel) {
        method.visitVarInsn(Opcodes.LLOAD, FUEL);
        method.visitLdcInsn(fuel);
        op(Opcodes.LSUB);
        method.visitVarInsn(Opcodes.LSTORE, FUEL);
    }

    /** Copies a set of {@link Locations} from the register file to their locals. */
    void fill(long locations) {
        for (long rest = locations; rest != 0; rest &= rest - 1) {
            slot(Long.numberOfTrailingZeros(rest));
            op(IALOAD);
            write(Long.numberOfTrailingZeros(rest));
        }
    }

    /** Copies a set of {@link Locations} from their locals to the register file. */
    void spill(long locations) {
        for (long rest = locations; rest != 0; rest &= rest - 1) {
            slot(Long.numberOfTrailingZeros(rest));
            read(Long.numberOfTrailingZeros(rest));
            op(IASTORE);
        }
    }

    private void slot(int location) {
        object(CPU);
        field(Cpu.class, "registers", int[].class);
        constant(location);
    }
}
