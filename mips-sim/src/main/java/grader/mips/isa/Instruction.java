package grader.mips.isa;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** One machine word, with the row of the table that it matches. */
public record Instruction(Opcode opcode, int word) {
    private static final Opcode[] TABLE = Opcode.values();
    private static final long HI_AND_LO = Locations.of(Locations.HI) | Locations.of(Locations.LO);

    /** Takes a value for each of the opcode's operands, in order. Each must {@link Operand#fits fit}. */
    public static Instruction of(Opcode opcode, int... values) {
        List<Operand> operands = opcode.operands();
        if (values.length != operands.size()) {
            throw new IllegalArgumentException(opcode + " takes " + operands);
        }
        int word = opcode.bits();
        for (int i = 0; i < values.length; i++) {
            if (!operands.get(i).fits(values[i])) {
                throw new IllegalArgumentException(values[i] + " is no " + operands.get(i) + " of " + opcode);
            }
            word |= operands.get(i).encode(values[i]);
        }
        return new Instruction(opcode, word);
    }

    /** Nothing for a word that is no instruction, which includes one with a double in an odd register. */
    public static Optional<Instruction> decode(int word) {
        for (Opcode opcode : TABLE) {
            if (opcode.matches(word)) {
                return fieldsFit(opcode, word) ? Optional.of(new Instruction(opcode, word)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static boolean fieldsFit(Opcode opcode, int word) {
        for (Operand operand : opcode.operands()) {
            if (!operand.fits(operand.decode(word))) {
                return false;
            }
        }
        return true;
    }

    public int get(Operand operand) {
        return operand.decode(word);
    }

    /** Where a branch, {@code j} or {@code jal} that stands at {@code address} goes. */
    public int target(int address) {
        return opcode.isBranch()
                ? address + 4 + 4 * get(Operand.DISTANCE)
                : (address & 0xf0000000) | 4 * get(Operand.TARGET);
    }

    /** The {@link Locations} that it reads, never {@code $zero}. Of a syscall's, only {@code $v0} is known. */
    public long reads() {
        long implicit = switch (opcode) {
            case MFHI -> Locations.of(Locations.HI);
            case MFLO -> Locations.of(Locations.LO);
            case MADD, MADDU, MSUB, MSUBU -> HI_AND_LO;
            case SYSCALL -> Locations.of(Register.V0.number());
            default -> 0;
        };
        return implicit | general(false);
    }

    /** The {@link Locations} that it may write, never {@code $zero}. Those of a syscall are not known. */
    public long writes() {
        long implicit = switch (opcode) {
            case MTHI -> Locations.of(Locations.HI);
            case MTLO -> Locations.of(Locations.LO);
            case MUL, MULT, MULTU, DIV, DIVU, MADD, MADDU, MSUB, MSUBU -> HI_AND_LO;
            case JAL, BLTZAL, BGEZAL -> Locations.of(Register.RA.number());
            case SC -> Locations.of(get(Operand.RT));
            default -> 0;
        };
        return (implicit | general(true)) & ~1L;
    }

    /** The floating-point registers that it reads, a bit each. */
    public int floatReads() {
        return floats(false);
    }

    /** The floating-point registers that it may write, a bit each. */
    public int floatWrites() {
        return floats(true);
    }

    /** As an assembler would read it back, for an instruction that stands at {@code address}. */
    public String disassemble(int address) {
        StringJoiner operands = new StringJoiner(", ", " ", "").setEmptyValue("");
        String mnemonic = opcode.mnemonic();
        for (Operand operand : opcode.operands()) {
            switch (operand) {
                case CONDITION -> mnemonic = Condition.numbered(get(operand)).mnemonicOf(opcode);
                case OFFSET -> operands.add(get(operand) + "(" + Register.numbered(get(Operand.BASE)) + ")");
                case BASE -> {}
                case DISTANCE, TARGET -> operands.add(String.format("0x%08x", target(address)));
                default -> operands.add(show(operand));
            }
        }
        return mnemonic + operands;
    }

    private String show(Operand operand) {
        return switch (operand.kind()) {
            case GENERAL -> Register.numbered(get(operand)).toString();
            case SINGLE, PAIR -> "$f" + get(operand);
            case SIGNED, UNSIGNED -> Integer.toString(get(operand));
        };
    }

    private long general(boolean written) {
        long set = 0;
        for (Operand operand : opcode.operands()) {
            if (operand.kind() == Operand.Kind.GENERAL && operand.isWritten() == written) {
                set |= Locations.of(get(operand));
            }
        }
        return set & ~1L;
    }

    private int floats(boolean written) {
        int set = 0;
        for (Operand operand : opcode.operands()) {
            boolean floating = operand.kind() == Operand.Kind.SINGLE || operand.kind() == Operand.Kind.PAIR;
            if (floating && operand.isWritten() == written) {
                set |= (operand.kind() == Operand.Kind.PAIR ? 0b11 : 0b1) << get(operand);
            }
        }
        return set;
    }
}
