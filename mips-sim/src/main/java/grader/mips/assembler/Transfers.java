package grader.mips.assembler;

import static grader.mips.assembler.Emitter.AT;

import grader.mips.isa.Opcode;
import grader.mips.isa.Operand;
import grader.mips.isa.Register;

/** Expands loads, stores and moves. */
final class Transfers {
    private final Emitter out;
    private final Arithmetic arithmetic;

    Transfers(Emitter out, Arithmetic arithmetic) {
        this.out = out;
        this.arithmetic = arithmetic;
    }

    void loadAddress(int result, Argument address) {
        if (address.register() == 0) {
            out.load(result, address);
        } else if (address.label() == null) {
            out.withNumber(Opcode.ADD, result, address.register(), address.number());
        } else {
            out.load(AT, address);
            out.emit(Opcode.ADD, result, address.register(), AT);
        }
    }

    void access(Opcode opcode, int register, Argument address) {
        int base = address.register();
        if (address.label() == null && Operand.OFFSET.fits(address.number())) {
            out.emit(opcode, register, address.number(), base);
            return;
        }
        out.refer(Field.HIGH_BEFORE_OFFSET, address, Opcode.LUI, AT, 0);
        if (base != 0) {
            out.emit(Opcode.ADDU, AT, AT, base);
        }
        out.refer(Field.LOW, address, opcode, register, 0, AT);
    }

    void twoWords(Opcode opcode, Argument first, Argument address) {
        access(opcode, first.register(), address);
        access(opcode, after(first), address.plus(4));
    }

    /** Does what {@code aligned} does, at any address. */
    void unaligned(Opcode aligned, int register, Argument address) {
        switch (aligned) {
            case LW, SW -> {
                access(aligned == Opcode.LW ? Opcode.LWL : Opcode.SWL, register, address.plus(3));
                access(aligned == Opcode.LW ? Opcode.LWR : Opcode.SWR, register, address);
            }
            case SH -> {
                // The address may need $at, so the high byte is rotated into place and back.
                access(Opcode.SB, register, address);
                arithmetic.rotate(Opcode.SRL, register, register, Byte.SIZE);
                access(Opcode.SB, register, address.plus(1));
                arithmetic.rotate(Opcode.SLL, register, register, Byte.SIZE);
            }
            default -> {
                access(aligned == Opcode.LH ? Opcode.LB : Opcode.LBU, register, address.plus(1));
                access(Opcode.LBU, AT, address);
                out.emit(Opcode.SLL, register, register, Byte.SIZE);
                out.emit(Opcode.OR, register, register, AT);
            }
        }
    }

    void loadSingle(int register, double value) {
        loadBits(register, Float.floatToRawIntBits((float) value));
    }

    void loadDouble(int register, double value) {
        long bits = Double.doubleToRawLongBits(value);
        loadBits(register, (int) bits);
        loadBits(register + 1, (int) (bits >>> Integer.SIZE));
    }

    void moveDouble(Opcode opcode, Argument general, int floating) {
        out.emit(opcode, general.register(), floating);
        out.emit(opcode, after(general), floating + 1);
    }

    private void loadBits(int register, int bits) {
        out.load(AT, bits);
        out.emit(Opcode.MTC1, AT, register);
    }

    private static int after(Argument register) {
        if (register.register() == Register.RA.number()) {
            throw OperandMistakes.noNextRegister(register.at());
        }
        return register.register() + 1;
    }
}
