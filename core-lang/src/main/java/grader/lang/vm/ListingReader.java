package grader.lang.vm;

import grader.lang.program.Datum;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Pasted;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads machine code: one instruction a line, labels in front, comments after a semicolon. */
final class ListingReader {
    private static final Map<String, Opcode> OPCODES =
            Arrays.stream(Opcode.values()).collect(Collectors.toMap(Opcode::spelling, opcode -> opcode));
    private static final int LONGEST_COUNT = 9;

    private static final Text AN_INSTRUCTION = new Text(
            "an instruction, such as `remember`, `getvar`, `add` or `branch`",
            "une instruction, comme `remember`, `getvar`, `add` ou `branch`");
    private static final Text A_COUNT =
            new Text("a natural number of at most nine digits", "un entier naturel d'au plus neuf chiffres");
    private static final Text LINE_END =
            new Text("the end of the line, or `;` and a comment", "la fin de la ligne, ou `;` et un commentaire");
    private static final Text OTHER_MACHINE =
            new Text("the machine `{0}` has no instruction `{1}`", "la machine `{0}` n'a pas d'instruction `{1}`");
    private static final Text SIZES_SWAPPED = new Text(
            "`alloc_stack` takes the number of local variables, then the size of the whole frame, which is no smaller",
            "`alloc_stack` prend le nombre de variables locales, puis la taille du bloc entier, qui n'est pas moindre");

    private final Labels labels = new Labels();

    private ListingReader() {}

    /** @param only the machine that the code must keep to, if any */
    static Listing read(String text, Optional<Model> only) {
        return new ListingReader().listing(Lexer.read(withoutComments(text)), only);
    }

    /** Comments go first, since their prose may hold anything that opens another kind of comment. */
    private static String withoutComments(String text) {
        return Pasted.lines(text).stream()
                .map(line -> line.contains(";") ? line.substring(0, line.indexOf(';')) : line)
                .collect(Collectors.joining("\n"));
    }

    private Listing listing(Tokens tokens, Optional<Model> only) {
        List<Tokens> lines = new ArrayList<>();
        for (Tokens line : tokens.lines()) {
            labels.define(line, lines.size());
            if (!line.atEnd()) {
                lines.add(line);
            }
        }
        if (lines.isEmpty()) {
            throw new Tokens(List.of()).expected(AN_INSTRUCTION);
        }
        List<Instruction> instructions = lines.stream().map(this::instruction).toList();
        Model simplest = Collections.max(
                instructions.stream().map(ListingReader::modelOf).toList());
        instructions.forEach(instruction -> checkBelongs(instruction, only.orElse(simplest)));
        return new Listing(instructions, labels.places(), simplest);
    }

    private static Model modelOf(Instruction instruction) {
        boolean pushesLabel = instruction.opcode() == Opcode.REMEMBER && !Values.isPlain(instruction.value());
        return pushesLabel ? Model.LABELS : instruction.opcode().model();
    }

    private static void checkBelongs(Instruction instruction, Model model) {
        if (!model.includes(modelOf(instruction))
                || (model == Model.FRAMES && instruction.opcode().handlesBlocks())) {
            throw new Fault(
                    Fault.Kind.SYNTAX, instruction.at(), OTHER_MACHINE.with(model.option(), instruction.text()));
        }
    }

    private Instruction instruction(Tokens line) {
        Opcode opcode = OPCODES.get(line.peek().folded());
        if (opcode == null) {
            throw line.expected(AN_INSTRUCTION);
        }
        Position at = line.next().position();
        String text = Excerpt.of(opcode.spelling() + spell(line.rest()));
        Opcode.Operands operands = opcode.operands();
        Datum value = operands == Opcode.Operands.VALUE ? value(line) : Datum.UNSET;
        int first = switch (operands) {
            case NONE, VALUE -> 0;
            case COUNT, TWO_COUNTS -> count(line);
            case LABEL, TWO_LABELS -> labels.place(line);
        };
        int second = 0;
        if (operands == Opcode.Operands.TWO_COUNTS || operands == Opcode.Operands.TWO_LABELS) {
            line.accept(",");
            second = operands == Opcode.Operands.TWO_COUNTS ? count(line) : labels.place(line);
        }
        if (!line.atEnd()) {
            throw line.expected(LINE_END);
        }
        if (opcode == Opcode.ALLOC_STACK && first > second) {
            throw new Fault(Fault.Kind.SYNTAX, at, SIZES_SWAPPED);
        }
        return new Instruction(opcode, first, second, value, text, at);
    }

    private Datum value(Tokens line) {
        boolean label = line.peek().kind() == Token.Kind.WORD && !line.at("true") && !line.at("false");
        return label ? new Datum.Word(labels.name(line)) : Values.read(line);
    }

    private static int count(Tokens line) {
        if (line.peek().kind() != Token.Kind.NUMBER || line.peek().text().length() > LONGEST_COUNT) {
            throw line.expected(A_COUNT);
        }
        return Integer.parseInt(line.next().text());
    }

    private static String spell(List<Token> operands) {
        return operands.stream()
                .map(token -> (token.spaced() ? " " : "") + token.text())
                .collect(Collectors.joining());
    }
}
