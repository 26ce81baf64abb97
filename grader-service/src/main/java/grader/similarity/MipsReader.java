package grader.similarity;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;

import grader.mips.isa.Register;

/** Cuts MIPS into passages of three instructions. It takes any text, since a copy need not assemble. */
final class MipsReader {
    private static final int WIDTH = 3;
    private static final int LONGEST_HEXADECIMAL = 10;

    /** The registers that a convention gives a role. Any other could be swapped for another. */
    private static final Set<String> FIXED = Set.of("$zero", "$sp", "$ra", "$a0", "$a1", "$v0");

    private static final Set<String> LAYOUT = Set.of(".text", ".data", ".globl", ".global", ".align");

    private final char[] text;
    private final Passages passages;
    private final Wording comments;
    private final List<Instruction> instructions = new ArrayList<>();
    private final List<String> words = new ArrayList<>();
    private int line = 1;

    private MipsReader(char[] text, Passages passages) {
        this.text = text;
        this.passages = passages;
        this.comments = new Wording(passages);
    }

    static void read(char[] text, Passages passages) {
        MipsReader reader = new MipsReader(text, passages);
        int at = 0;
        while (at < text.length) {
            at = reader.next(at);
        }
        reader.endStatement();
        reader.shape().cut(WIDTH, passages);
    }

    private int next(int at) {
        char first = text[at];
        int end = at + 1;
        if (first == '\n' || first == ';') {
            endStatement();
            line += first == '\n' ? 1 : 0;
        } else if (first == '#' || first == '"') {
            while (end < text.length && text[end] != '\n' && (first == '#' || text[end] != '"')) {
                end++;
            }
            comments.read(text, at, end, line);
            end += end < text.length && text[end] == '"' ? 1 : 0;
        } else if (first == ':' && !words.isEmpty()) {
            passages.add(Evidence.SPELLING, Passages.mix(0, words.hashCode()), line, line);
            words.clear();
        } else if (first == '-' || inWord(first)) {
            while (end < text.length && inWord(text[end])) {
                end++;
            }
            words.add(new String(text, at, end - at));
        }
        return end;
    }

    private static boolean inWord(char character) {
        return character > ' ' && (Character.isJavaIdentifierPart(character) || character == '.');
    }

    private void endStatement() {
        if (!words.isEmpty() && !LAYOUT.contains(words.get(0))) {
            passages.add(Evidence.SPELLING, Passages.mix(1, words.hashCode()), line, line);
            List<String> operands = new ArrayList<>(words.size());
            for (int at = 1; at < words.size(); at++) {
                operands.add(plain(words.get(at)));
            }
            instructions.add(Instruction.of(words.get(0).toLowerCase(Locale.ROOT), operands, line));
        }
        words.clear();
    }

    private static String plain(String operand) {
        if (operand.length() > 1 && operand.charAt(0) == '$' && Character.isDigit(operand.charAt(1))) {
            return Register.named(operand).map(Register::toString).orElse(operand);
        }
        boolean hexadecimal = operand.startsWith("0x")
                && operand.length() <= LONGEST_HEXADECIMAL
                && operand.chars().skip(2).allMatch(HexFormat::isHexDigit);
        return hexadecimal ? Integer.toString(HexFormat.fromHexDigits(operand.substring(2))) : operand;
    }

    private Shape shape() {
        Set<String> used = usedOperands();
        Shape shape = new Shape();
        for (Instruction instruction : instructions) {
            boolean unused =
                    instruction.onlyComputes() && !used.contains(instruction.operands().get(0));
            if (!unused && !instruction.doesNothing()) {
                add(instruction, shape);
            }
        }
        return shape;
    }

    /** What is read other than to compute itself. Setting any other register is padding. */
    private Set<String> usedOperands() {
        Set<String> used = new HashSet<>(FIXED);
        used.remove("$zero");
        for (Instruction instruction : instructions) {
            List<String> operands = instruction.operands();
            String target = instruction.onlyComputes() ? operands.get(0) : "";
            for (String operand : operands) {
                if (!operand.equals(target)) {
                    used.add(operand);
                }
            }
        }
        return used;
    }

    private static void add(Instruction instruction, Shape shape) {
        shape.startUnit(instruction.line());
        shape.fixed(instruction.mnemonic());
        // The size of a frame and the places in it are as free as names.
        boolean onStack = instruction.operands().contains("$sp");
        for (String operand : instruction.operands()) {
            if (FIXED.contains(operand) || (!onStack && Instruction.isNumber(operand))) {
                shape.fixed(operand);
            } else {
                shape.name(operand);
            }
        }
    }
}
