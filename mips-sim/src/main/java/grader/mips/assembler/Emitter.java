package grader.mips.assembler;

import grader.mips.image.Dialect;
import grader.mips.isa.Instruction;
import grader.mips.isa.Opcode;
import grader.mips.isa.Operand;
import java.util.List;

/** Adds the instructions of one unit to the text, and knows how numbers too large for a field get there. */
final class Emitter {
    /** The register {@code $at}, which expansions may overwrite. */
    static final int AT = 1;

    private final TextSegment text;
    private final Symbols symbols;
    private final Dialect dialect;
    private final List<Reference> references;

    Emitter(TextSegment text, Symbols symbols, Dialect dialect, List<Reference> references) {
        this.text = text;
        this.symbols = symbols;
        this.dialect = dialect;
        this.references = references;
    }

    /** The address of the next instruction. */
    int address() {
        return text.address();
    }

    void emit(Opcode opcode, int... values) {
        text.add(Instruction.of(opcode, values));
    }

    /** Emits an instruction with a field that is 0 for now, and is filled in once all labels are known. */
    void refer(Field field, Argument value, Opcode opcode, int... values) {
        references.add(new Reference(field, value, text.address(), 1));
        emit(opcode, values);
    }

    /** What {@code li} does. */
    void load(int register, int number) {
        if (Operand.UNSIGNED.fits(number)) {
            emit(Opcode.ORI, register, 0, number);
        } else if (Operand.SIGNED.fits(number) && dialect == Dialect.MARS) {
            emit(Opcode.ADDIU, register, 0, number);
        } else if ((number & 0xffff) == 0) {
            emit(Opcode.LUI, register, number >>> 16);
        } else {
            emit(Opcode.LUI, AT, number >>> 16);
            emit(Opcode.ORI, register, AT, number & 0xffff);
        }
    }

    /** Loads a number, a label's address, or their sum. */
    void load(int register, Argument value) {
        Token label = value.label();
        if (label == null) {
            load(register, value.number());
            return;
        }
        Integer known = dialect == Dialect.SPIM ? symbols.settled(label.text()) : null;
        if (known != null) {
            // SPIM spares an instruction when it already knows that half of the address is zero.
            load(register, known + value.number());
        } else {
            refer(Field.HIGH, value, Opcode.LUI, AT, 0);
            refer(Field.LOW, value, Opcode.ORI, register, AT, 0);
        }
    }

    /** The register that holds an operand: itself, {@code $zero}, or {@code $at} once it is loaded. */
    int inRegister(Argument operand) {
        if (operand.isRegister()) {
            return operand.register();
        }
        if (operand.number() == 0) {
            return 0;
        }
        load(AT, operand.number());
        return AT;
    }

    /** An operation on two registers, with a number in place of the second. */
    void withNumber(Opcode opcode, int result, int source, int number) {
        Opcode immediate = switch (opcode) {
            case ADD -> Opcode.ADDI;
            case ADDU -> Opcode.ADDIU;
            case AND -> Opcode.ANDI;
            case OR -> Opcode.ORI;
            case XOR -> Opcode.XORI;
            case SLT -> Opcode.SLTI;
            case SLTU -> Opcode.SLTIU;
            default -> null;
        };
        if (immediate != null && immediate.operands().get(2).fits(number)) {
            emit(immediate, result, source, number);
        } else if (source == 0 && (opcode == Opcode.OR || opcode == Opcode.ADD || opcode == Opcode.ADDU)) {
            load(result, number);
        } else {
            load(AT, number);
            emit(opcode, result, source, AT);
        }
    }
}
