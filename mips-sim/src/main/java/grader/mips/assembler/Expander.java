package grader.mips.assembler;

import grader.mips.isa.Opcode;
import grader.mips.isa.Operand;
import grader.mips.isa.Register;
import java.util.List;

/** Turns a statement into machine instructions, by its mnemonic's rule. */
final class Expander {
    private final Emitter out;
    private final Arithmetic arithmetic;
    private final Comparisons comparisons;
    private final Transfers transfers;

    Expander(Emitter out) {
        this.out = out;
        this.arithmetic = new Arithmetic(out);
        this.comparisons = new Comparisons(out);
        this.transfers = new Transfers(out, arithmetic);
    }

    void expand(Token name, Mnemonic mnemonic, List<Argument> arguments) {
        if (loadsSum(mnemonic, arguments)) {
            transfers.loadAddress(arguments.get(0).register(), arguments.get(1));
        } else if (numbersFloatRegister(mnemonic, arguments)) {
            out.emit(
                    mnemonic.opcode(),
                    arguments.get(0).register(),
                    arguments.get(1).register());
        } else if (!mnemonic.accepts(arguments)) {
            throw OperandMistakes.noForm(name, mnemonic, arguments);
        } else if (mnemonic.rule() == Rule.PLAIN) {
            plain(mnemonic, arguments);
        } else if (mnemonic.rule() == Rule.BRANCH_LIKELY) {
            likely(mnemonic, arguments);
        } else if (mnemonic.rule() == Rule.NOP) {
            out.emit(Opcode.SLL, 0, 0, 0);
        } else {
            pseudo(mnemonic.rule(), mnemonic.opcode(), arguments);
        }
    }

    /** SPIM takes {@code li $t0, x+4}, though not {@code li $t0, x}. */
    private static boolean loadsSum(Mnemonic mnemonic, List<Argument> arguments) {
        return mnemonic.rule() == Rule.LOAD_IMMEDIATE
                && Slot.fit(List.of(Slot.REGISTER, Slot.TARGET), arguments)
                && arguments.get(1).label() != null
                && arguments.get(1).number() != 0;
    }

    /** SPIM takes {@code mtc1 $t0, $12} for {@code mtc1 $t0, $f12}. */
    private static boolean numbersFloatRegister(Mnemonic mnemonic, List<Argument> arguments) {
        return mnemonic.rule() == Rule.PLAIN
                && (mnemonic.opcode() == Opcode.MTC1 || mnemonic.opcode() == Opcode.MFC1)
                && Slot.fit(List.of(Slot.REGISTER, Slot.REGISTER), arguments)
                && Numerals.isDigit(arguments.get(1).at().text().charAt(1));
    }

    private void pseudo(Rule rule, Opcode opcode, List<Argument> arguments) {
        int first = arguments.get(0).register();
        Argument last = arguments.get(arguments.size() - 1);
        // With two operands, the first is also the source.
        Argument middle = arguments.get(arguments.size() == 3 ? 1 : 0);
        int source = middle.register();
        switch (rule) {
            case ARITHMETIC, IMMEDIATE, MULTIPLY -> arithmetic.binary(opcode, first, source, last);
            case SHIFT -> arithmetic.shift(opcode, first, source, last);
            case ROTATE -> arithmetic.rotate(opcode, first, source, last);
            case LOAD_UPPER -> out.emit(opcode, first, last.within(Short.MIN_VALUE, 0xffff) & 0xffff);
            case MULTIPLY_UNSIGNED -> arithmetic.multiplyUnsigned(first, source, last);
            case MULTIPLY_CHECKED -> arithmetic.multiplyChecked(opcode, first, source, last);
            case DIVIDE -> arithmetic.divide(opcode, Opcode.MFLO, arguments.size() == 2 ? 0 : first, source, last);
            case REMAINDER -> arithmetic.divide(opcode, Opcode.MFHI, first, source, last);
            case MOVE, NEGATE -> out.emit(opcode, first, 0, last.register());
            case NOT -> out.emit(opcode, first, last.register(), 0);
            case ABSOLUTE -> arithmetic.absolute(first, last.register());
            case LOAD_IMMEDIATE -> out.load(first, last.number());
            case LOAD_ADDRESS -> transfers.loadAddress(first, last);
            case LOAD_SINGLE -> transfers.loadSingle(first, last.real());
            case LOAD_DOUBLE -> transfers.loadDouble(first, last.real());
            case MOVE_DOUBLE -> transfers.moveDouble(opcode, arguments.get(0), last.register());
            case MEMORY -> transfers.access(opcode, first, last);
            case TWO_WORDS -> transfers.twoWords(opcode, arguments.get(0), last);
            case UNALIGNED -> transfers.unaligned(opcode, first, last);
            case SET_EQUAL -> comparisons.setEqual(opcode, first, source, last);
            case SET_GREATER -> out.emit(opcode, first, out.inRegister(last), source);
            case SET_AT_LEAST -> comparisons.setAtMost(opcode, first, out.inRegister(last), source);
            case SET_AT_MOST -> comparisons.setAtMost(opcode, first, source, out.inRegister(last));
            case JUMP -> jump(opcode, last);
            case JUMP_AND_LINK_REGISTER ->
                out.emit(opcode, arguments.size() == 1 ? Register.RA.number() : first, last.register());
            case BRANCH_ALWAYS -> out.refer(Field.DISTANCE, last, opcode, 0, 0);
            case BRANCH_ZERO -> out.refer(Field.DISTANCE, last, opcode, first, 0, 0);
            case BRANCH_EQUAL -> out.refer(Field.DISTANCE, last, opcode, first, out.inRegister(middle), 0);
            case BRANCH_LESS -> comparisons.branchOnLess(opcode, true, first, middle, last);
            case BRANCH_AT_LEAST -> comparisons.branchOnLess(opcode, false, first, middle, last);
            case BRANCH_GREATER -> comparisons.branchOnGreater(opcode, true, first, middle, last);
            case BRANCH_AT_MOST -> comparisons.branchOnGreater(opcode, false, first, middle, last);
            case PLAIN, BRANCH_LIKELY, NOP -> throw new AssertionError(rule + " has no expansion");
        }
    }

    private void jump(Opcode opcode, Argument target) {
        if (!target.isRegister()) {
            out.refer(Field.TARGET, target, opcode, 0);
        } else if (opcode == Opcode.J) {
            out.emit(Opcode.JR, target.register());
        } else {
            out.emit(Opcode.JALR, Register.RA.number(), target.register());
        }
    }

    private void likely(Mnemonic mnemonic, List<Argument> arguments) {
        if (!mnemonic.opcode().links()) {
            plain(mnemonic, arguments);
            out.emit(Opcode.BEQ, 0, 0, 1);
            return;
        }
        // The call comes last, so that it returns to the next statement. Without a call, $ra is set all the same.
        int next = out.address() + 5 * Integer.BYTES;
        int link = Register.RA.number();
        Opcode test = mnemonic.opcode() == Opcode.BGEZAL ? Opcode.BGEZ : Opcode.BLTZ;
        out.emit(test, arguments.get(0).register(), 3);
        out.emit(Opcode.LUI, link, next >>> 16);
        out.emit(Opcode.ORI, link, link, next & 0xffff);
        out.emit(Opcode.BEQ, 0, 0, 2);
        plain(mnemonic, arguments);
    }

    private void plain(Mnemonic mnemonic, List<Argument> arguments) {
        Opcode opcode = mnemonic.opcode();
        List<Operand> operands = opcode.operands();
        boolean isShort = arguments.size() == mnemonic.forms().get(0).size();
        int[] values = new int[operands.size()];
        int next = 0;
        for (int i = 0; i < values.length; i++) {
            Operand operand = operands.get(i);
            if (operand == Operand.CONDITION) {
                values[i] = mnemonic.condition();
            } else if (operand != Operand.DISTANCE && !(isShort && Rule.isOptional(operand))) {
                Argument argument = arguments.get(next++);
                boolean isNumber = argument.kind() == Argument.Kind.VALUE;
                values[i] = isNumber ? argument.within(operand.least(), operand.most()) : argument.register();
            }
        }
        if (opcode.isBranch()) {
            out.refer(Field.DISTANCE, arguments.get(next), opcode, values);
        } else {
            out.emit(opcode, values);
        }
    }
}
