package grader.similarity;

import java.util.List;
import java.util.Set;

/** A MIPS instruction or directive, with registers by their usual names and numbers in decimal. */
record Instruction(String mnemonic, List<String> operands, int line) {
    private static final String ZERO = "$zero";
    private static final Set<String> ZERO_CHANGES_NOTHING = Set.of("add", "sub", "or", "xor", "sll", "srl", "sra");
    private static final Set<String> COMPUTING =
            Set.of("li", "move", "add", "sub", "mul", "and", "or", "xor", "slt", "sll", "srl", "sra", "lw", "lui");

    /** One spelling for the common ways to write the same thing. */
    static Instruction of(String typed, List<String> operands, int line) {
        String mnemonic = family(typed);
        if (operands.size() == 3) {
            return ofThree(mnemonic, operands.get(0), operands.get(1), operands.get(2), line);
        }
        if (operands.size() == 2) {
            String first = operands.get(0);
            String second = operands.get(1);
            return switch (mnemonic) {
                case "add", "sub" -> ofThree(mnemonic, first, first, second, line);
                case "move", "li" -> copy(first, second, line);
                case "beqz", "bnez", "bltz", "blez", "bgtz", "bgez" ->
                    ofThree(mnemonic.substring(0, 3), first, ZERO, second, line);
                case "lw", "sw", "lb", "sb" ->
                    new Instruction(mnemonic, second.startsWith("$") ? List.of(first, "0", second) : operands, line);
                default -> new Instruction(mnemonic, operands, line);
            };
        }
        return new Instruction(mnemonic, operands, line);
    }

    static boolean isNumber(String operand) {
        return operand.charAt(0) == '-' || Character.isDigit(operand.charAt(0));
    }

    /** Whether all that it does is to set its first operand. */
    boolean onlyComputes() {
        return !operands.isEmpty() && COMPUTING.contains(mnemonic);
    }

    /** Whether nothing falls through it, so that what follows could be anywhere. */
    boolean endsBlock() {
        return mnemonic.equals("j") || mnemonic.equals("jr");
    }

    boolean doesNothing() {
        return mnemonic.equals("nop")
                || (mnemonic.equals("move")
                        && operands.size() == 2
                        && operands.get(0).equals(operands.get(1)));
    }

    private static String family(String mnemonic) {
        return switch (mnemonic) {
            case "addi", "addiu", "addu" -> "add";
            case "subi", "subiu", "subu" -> "sub";
            case "slti", "sltiu", "sltu" -> "slt";
            case "ori" -> "or";
            case "andi" -> "and";
            case "xori" -> "xor";
            case "la" -> "li";
            case "b" -> "j";
            case "bal" -> "jal";
            default -> mnemonic;
        };
    }

    private static Instruction ofThree(String mnemonic, String first, String second, String third, int line) {
        boolean adds = mnemonic.equals("add") || mnemonic.equals("or");
        if (ZERO_CHANGES_NOTHING.contains(mnemonic) && isZero(third)) {
            return copy(first, second, line);
        }
        if (adds && isZero(second)) {
            return copy(first, third, line);
        }
        if (mnemonic.equals("sub") && isNumber(third)) {
            String negated = third.startsWith("-") && third.length() > 1 ? third.substring(1) : "-" + third;
            return new Instruction("add", List.of(first, second, negated), line);
        }
        boolean branches = mnemonic.startsWith("b");
        return new Instruction(mnemonic, List.of(first, branches && isZero(second) ? ZERO : second, third), line);
    }

    private static Instruction copy(String target, String source, int line) {
        String from = isZero(source) ? "0" : source;
        return new Instruction(from.startsWith("$") ? "move" : "li", List.of(target, from), line);
    }

    private static boolean isZero(String operand) {
        return operand.equals(ZERO) || operand.equals("0");
    }
}
