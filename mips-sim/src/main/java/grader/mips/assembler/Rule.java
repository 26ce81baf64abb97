package grader.mips.assembler;

import static grader.mips.assembler.Slot.ADDRESS;
import static grader.mips.assembler.Slot.DOUBLE;
import static grader.mips.assembler.Slot.NUMBER;
import static grader.mips.assembler.Slot.REAL;
import static grader.mips.assembler.Slot.REGISTER;
import static grader.mips.assembler.Slot.SINGLE;
import static grader.mips.assembler.Slot.TARGET;

import grader.mips.isa.Opcode;
import grader.mips.isa.Operand;
import java.util.ArrayList;
import java.util.List;

/** A way to turn a statement into machine instructions. Mnemonics that share one differ by their opcode. */
enum Rule {
    /** One instruction, with the operands that the instruction table gives it. */
    PLAIN,
    /** A branch of the table that also skips the next instruction when it is not taken. */
    BRANCH_LIKELY,
    MEMORY,
    NOP,
    ARITHMETIC,
    IMMEDIATE,
    SHIFT,
    ROTATE,
    LOAD_UPPER,
    MULTIPLY,
    MULTIPLY_UNSIGNED,
    MULTIPLY_CHECKED,
    DIVIDE,
    REMAINDER,
    MOVE,
    NEGATE,
    NOT,
    ABSOLUTE,
    LOAD_IMMEDIATE,
    LOAD_ADDRESS,
    LOAD_SINGLE,
    LOAD_DOUBLE,
    MOVE_DOUBLE,
    TWO_WORDS,
    UNALIGNED,
    SET_EQUAL,
    SET_GREATER,
    SET_AT_LEAST,
    SET_AT_MOST,
    JUMP,
    JUMP_AND_LINK_REGISTER,
    BRANCH_ALWAYS,
    BRANCH_ZERO,
    BRANCH_EQUAL,
    BRANCH_LESS,
    BRANCH_GREATER,
    BRANCH_AT_LEAST,
    BRANCH_AT_MOST;

    private static final List<Slot> TWO_REGISTERS = List.of(REGISTER, REGISTER);
    private static final List<Slot> THREE_REGISTERS = List.of(REGISTER, REGISTER, REGISTER);
    private static final List<Slot> NUMBER_THIRD = List.of(REGISTER, REGISTER, NUMBER);
    private static final List<Slot> NUMBER_SECOND = List.of(REGISTER, NUMBER);

    /** The operands that it takes, the commonest first. */
    List<List<Slot>> forms(Opcode opcode) {
        return switch (this) {
            case PLAIN, BRANCH_LIKELY, MEMORY -> formsInTable(opcode);
            case NOP -> List.of(List.of());
            case ARITHMETIC -> List.of(THREE_REGISTERS, NUMBER_THIRD, NUMBER_SECOND);
            case IMMEDIATE -> List.of(NUMBER_THIRD, NUMBER_SECOND);
            case SHIFT, ROTATE -> List.of(NUMBER_THIRD, THREE_REGISTERS);
            case MULTIPLY, MULTIPLY_UNSIGNED, MULTIPLY_CHECKED, REMAINDER -> List.of(THREE_REGISTERS, NUMBER_THIRD);
            case SET_EQUAL, SET_GREATER, SET_AT_LEAST, SET_AT_MOST -> List.of(THREE_REGISTERS, NUMBER_THIRD);
            case DIVIDE -> List.of(TWO_REGISTERS, THREE_REGISTERS, NUMBER_THIRD);
            case MOVE, NEGATE, NOT, ABSOLUTE -> List.of(TWO_REGISTERS);
            case LOAD_IMMEDIATE, LOAD_UPPER -> List.of(NUMBER_SECOND);
            case LOAD_ADDRESS -> List.of(List.of(REGISTER, TARGET), List.of(REGISTER, ADDRESS));
            case TWO_WORDS, UNALIGNED -> List.of(List.of(REGISTER, ADDRESS));
            case LOAD_SINGLE -> List.of(List.of(SINGLE, REAL));
            case LOAD_DOUBLE -> List.of(List.of(DOUBLE, REAL));
            case MOVE_DOUBLE -> List.of(List.of(REGISTER, DOUBLE));
            case JUMP -> List.of(List.of(TARGET), List.of(REGISTER));
            case JUMP_AND_LINK_REGISTER -> List.of(List.of(REGISTER), TWO_REGISTERS);
            case BRANCH_ALWAYS -> List.of(List.of(TARGET));
            case BRANCH_ZERO -> List.of(List.of(REGISTER, TARGET));
            case BRANCH_EQUAL, BRANCH_LESS, BRANCH_GREATER, BRANCH_AT_LEAST, BRANCH_AT_MOST ->
                List.of(List.of(REGISTER, REGISTER, TARGET), List.of(REGISTER, NUMBER, TARGET));
        };
    }

    /** Whether an operand may be left out, and is 0 then. */
    static boolean isOptional(Operand operand) {
        return operand == Operand.TESTED_FLAG || operand == Operand.SET_FLAG || operand == Operand.CODE;
    }

    private static List<List<Slot>> formsInTable(Opcode opcode) {
        List<Slot> shortest = new ArrayList<>(3);
        List<Slot> longest = new ArrayList<>(3);
        for (Operand operand : opcode.operands()) {
            if (operand != Operand.BASE && operand != Operand.CONDITION) {
                longest.add(Slot.of(operand));
                if (!isOptional(operand)) {
                    shortest.add(Slot.of(operand));
                }
            }
        }
        return shortest.size() == longest.size() ? List.of(longest) : List.of(shortest, longest);
    }
}
