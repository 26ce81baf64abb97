package grader.mips.assembler;

import grader.mips.isa.Condition;
import grader.mips.isa.Opcode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every mnemonic: the rows of the instruction table, and the pseudo-instructions of both dialects. */
final class Mnemonics {
    private static final Map<String, Mnemonic> BY_NAME = new LinkedHashMap<>(512);

    static {
        // Of two mnemonics that are as near to a misspelling, the earlier is suggested.
        add("li", Rule.LOAD_IMMEDIATE, Opcode.ORI);
        add("la", Rule.LOAD_ADDRESS, Opcode.ORI);
        add("move", Rule.MOVE, Opcode.ADDU);
        add("lw", Rule.MEMORY, Opcode.LW);
        add("sw", Rule.MEMORY, Opcode.SW);
        for (Opcode opcode : Opcode.values()) {
            addRow(opcode);
        }
        addArithmetic();
        addTransfers();
        addComparisons("", Opcode.SLT);
        addComparisons("u", Opcode.SLTU);
        add("seq", Rule.SET_EQUAL, Opcode.BEQ);
        add("sne", Rule.SET_EQUAL, Opcode.BNE);
        add("b", Rule.BRANCH_ALWAYS, Opcode.BGEZ);
        add("bal", Rule.BRANCH_ALWAYS, Opcode.BGEZAL);
        add("beqz", Rule.BRANCH_ZERO, Opcode.BEQ);
        add("bnez", Rule.BRANCH_ZERO, Opcode.BNE);
        add("bc1fl", Rule.BRANCH_LIKELY, Opcode.BC1F);
        add("bc1tl", Rule.BRANCH_LIKELY, Opcode.BC1T);
        add("bgezall", Rule.BRANCH_LIKELY, Opcode.BGEZAL);
        add("bltzall", Rule.BRANCH_LIKELY, Opcode.BLTZAL);
        add("nop", Rule.NOP, Opcode.SLL);
        add("ssnop", Rule.NOP, Opcode.SLL);
    }

    private Mnemonics() {}

    static @Nullable Mnemonic named(String name) {
        return BY_NAME.get(name.toLowerCase(Locale.ROOT));
    }

    static Set<String> names() {
        return Collections.unmodifiableSet(BY_NAME.keySet());
    }

    static boolean isKernelOnly(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "mfc0", "mtc0", "eret", "rfe", "tlbp", "tlbr", "tlbwi", "tlbwr", "cache" -> true;
            default -> false;
        };
    }

    private static void add(String name, Rule rule, Opcode opcode) {
        BY_NAME.put(name, new Mnemonic(name, rule, opcode, 0));
    }

    private static void addRow(Opcode opcode) {
        String name = opcode.mnemonic();
        switch (opcode) {
            case ADD, ADDU, SUB, SUBU, AND, OR, XOR, NOR, SLT, SLTU -> add(name, Rule.ARITHMETIC, opcode);
            case ADDI -> add(name, Rule.IMMEDIATE, Opcode.ADD);
            case ADDIU -> add(name, Rule.IMMEDIATE, Opcode.ADDU);
            case SLTI -> add(name, Rule.IMMEDIATE, Opcode.SLT);
            case SLTIU -> add(name, Rule.IMMEDIATE, Opcode.SLTU);
            case ANDI -> add(name, Rule.IMMEDIATE, Opcode.AND);
            case ORI -> add(name, Rule.IMMEDIATE, Opcode.OR);
            case XORI -> add(name, Rule.IMMEDIATE, Opcode.XOR);
            case SLL, SRL, SRA, SLLV, SRLV, SRAV -> add(name, Rule.SHIFT, opcode);
            case LUI -> add(name, Rule.LOAD_UPPER, opcode);
            case MUL -> add(name, Rule.MULTIPLY, opcode);
            case DIV, DIVU -> add(name, Rule.DIVIDE, opcode);
            case J, JAL -> add(name, Rule.JUMP, opcode);
            case JALR -> add(name, Rule.JUMP_AND_LINK_REGISTER, opcode);
            case BEQ, BNE, BEQL, BNEL -> add(name, Rule.BRANCH_EQUAL, opcode);
            case C_COND_S, C_COND_D -> {
                for (Condition condition : Condition.values()) {
                    String spelt = condition.mnemonicOf(opcode);
                    BY_NAME.put(spelt, new Mnemonic(spelt, Rule.PLAIN, opcode, condition.number()));
                }
            }
            default -> add(name, opcode.accessSize() > 0 ? Rule.MEMORY : Rule.PLAIN, opcode);
        }
    }

    private static void addArithmetic() {
        add("subi", Rule.IMMEDIATE, Opcode.SUB);
        add("subiu", Rule.IMMEDIATE, Opcode.SUBU);
        add("mulu", Rule.MULTIPLY_UNSIGNED, Opcode.MULTU);
        add("mulo", Rule.MULTIPLY_CHECKED, Opcode.MULT);
        add("mulou", Rule.MULTIPLY_CHECKED, Opcode.MULTU);
        add("rem", Rule.REMAINDER, Opcode.DIV);
        add("remu", Rule.REMAINDER, Opcode.DIVU);
        add("neg", Rule.NEGATE, Opcode.SUB);
        add("negu", Rule.NEGATE, Opcode.SUBU);
        add("not", Rule.NOT, Opcode.NOR);
        add("abs", Rule.ABSOLUTE, Opcode.SUB);
        add("rol", Rule.ROTATE, Opcode.SLL);
        add("ror", Rule.ROTATE, Opcode.SRL);
    }

    private static void addTransfers() {
        add("l.s", Rule.MEMORY, Opcode.LWC1);
        add("s.s", Rule.MEMORY, Opcode.SWC1);
        add("l.d", Rule.MEMORY, Opcode.LDC1);
        add("s.d", Rule.MEMORY, Opcode.SDC1);
        add("li.s", Rule.LOAD_SINGLE, Opcode.MTC1);
        add("li.d", Rule.LOAD_DOUBLE, Opcode.MTC1);
        add("mfc1.d", Rule.MOVE_DOUBLE, Opcode.MFC1);
        add("mtc1.d", Rule.MOVE_DOUBLE, Opcode.MTC1);
        add("ld", Rule.TWO_WORDS, Opcode.LW);
        add("sd", Rule.TWO_WORDS, Opcode.SW);
        add("ulw", Rule.UNALIGNED, Opcode.LW);
        add("usw", Rule.UNALIGNED, Opcode.SW);
        add("ulh", Rule.UNALIGNED, Opcode.LH);
        add("ulhu", Rule.UNALIGNED, Opcode.LHU);
        add("ush", Rule.UNALIGNED, Opcode.SH);
    }

    private static void addComparisons(String suffix, Opcode less) {
        add("blt" + suffix, Rule.BRANCH_LESS, less);
        add("bgt" + suffix, Rule.BRANCH_GREATER, less);
        add("bge" + suffix, Rule.BRANCH_AT_LEAST, less);
        add("ble" + suffix, Rule.BRANCH_AT_MOST, less);
        add("sgt" + suffix, Rule.SET_GREATER, less);
        add("sge" + suffix, Rule.SET_AT_LEAST, less);
        add("sle" + suffix, Rule.SET_AT_MOST, less);
    }
}
