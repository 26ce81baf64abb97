package grader.similarity;

import grader.mips.isa.Register;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads the instructions and comments of MIPS. It takes any text, since a copy need not assemble. */
final class MipsReader {
    private static final int LONGEST_HEXADECIMAL = 10;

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
        Routine.cut(reader.instructions, passages);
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
}
