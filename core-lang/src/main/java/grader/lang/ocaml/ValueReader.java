package grader.lang.ocaml;

import grader.lang.ocaml.machine.Spelling;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads a value that a student predicts, and writes it in one fixed way: as the toplevel does, but with the fields of
 * a record in alphabetical order. It must be written out: an expression that would evaluate to it is refused.
 */
final class ValueReader {
    private static final Set<String> FUNCTION_WORDS = Set.of("fun", "function", "fonction", "closure", "fermeture");
    private static final Set<String> CONSTANTS = Set.of("true", "false", "nan", "infinity", "neg_infinity");
    private static final Set<String> ENDS = Set.of("", ")", "]", "}", "|", ",", ";", ";;", "::", ".");
    private static final Pattern NUMERAL = Pattern.compile("\\d++(\\.\\d*+)?(e[-+]?\\d++)?");
    private static final Text A_VALUE = new Text(
            "a value written out, such as `4`, `[1; 2]` or `Some \"a\"`, or `function`, `fails` or `loops`",
            "une valeur écrite en clair, comme `4`, `[1; 2]` ou `Some \"a\"`, ou `fonction`, `échoue` ou `boucle`");

    private final Tokens tokens;
    private int nesting;

    private ValueReader(Tokens tokens) {
        this.tokens = tokens;
    }

    static String read(Tokens tokens) {
        skipToplevelHeading(tokens);
        String value = new ValueReader(tokens).tuple();
        tokens.accept(";;", ".");
        if (!tokens.atEnd()) {
            throw tokens.expected(A_VALUE);
        }
        return value;
    }

    /** Skips {@code - : int =}. */
    private static void skipToplevelHeading(Tokens tokens) {
        if (tokens.at("-") && tokens.peek(1).is(":")) {
            while (!tokens.atEnd() && !tokens.accept("=")) {
                tokens.next();
            }
        }
    }

    private String tuple() {
        List<String> components = new ArrayList<>();
        do {
            components.add(list());
        } while (tokens.accept(","));
        return components.size() == 1 ? components.get(0) : "(" + String.join(", ", components) + ")";
    }

    private String list() {
        List<String> elements = new ArrayList<>(List.of(applied()));
        while (tokens.accept("::")) {
            elements.add(applied());
        }
        String last = elements.remove(elements.size() - 1);
        if (elements.isEmpty()) {
            return last;
        }
        if (!last.startsWith("[") || last.startsWith("[|")) {
            throw tokens.expected(A_VALUE);
        }
        return "[" + String.join("; ", elements) + (last.equals("[]") ? "" : "; ") + last.substring(1);
    }

    private String applied() {
        if (tokens.accept("ref")) {
            return "{contents = " + atom() + "}";
        }
        boolean constructor = isConstructor(tokens.peek());
        String head = atom();
        if (!constructor || ENDS.contains(tokens.peek().text())) {
            return head;
        }
        return head + " " + ValuePrinter.asArgument(atom());
    }

    private static boolean isConstructor(Token token) {
        return token.kind() == Token.Kind.WORD
                && Character.isUpperCase(token.text().charAt(0))
                && !CONSTANTS.contains(token.folded())
                && !FUNCTION_WORDS.contains(token.folded());
    }

    private String atom() {
        nesting += 2;
        Budget.checkNesting(nesting, tokens.peek().position());
        String value = bracketed().orElseGet(this::simple);
        nesting -= 2;
        return value;
    }

    private Optional<String> bracketed() {
        if (tokens.accept("(")) {
            String inner = tokens.at(")") ? "()" : tuple();
            tokens.expect(")");
            return Optional.of(inner);
        }
        if (tokens.accept("[")) {
            String bar = tokens.accept("|") ? "|" : "";
            List<String> elements = sequence(this::tuple, bar.isEmpty() ? "]" : bar);
            if (!bar.isEmpty()) {
                tokens.expect("]");
            }
            return Optional.of("[" + bar + String.join("; ", elements) + bar + "]");
        }
        if (tokens.accept("{")) {
            return Optional.of(
                    sequence(this::field, "}").stream().sorted().collect(Collectors.joining("; ", "{", "}")));
        }
        return Optional.empty();
    }

    private List<String> sequence(Supplier<String> element, String closing) {
        List<String> elements = new ArrayList<>();
        while (!tokens.accept(closing)) {
            elements.add(element.get());
            if (!tokens.at(closing)) {
                tokens.expect(";");
            }
        }
        return elements;
    }

    private String field() {
        String name = name();
        tokens.expect("=");
        return name + " = " + tuple();
    }

    /** The last word of a path. */
    private String name() {
        while (isConstructor(tokens.peek())
                && tokens.peek(1).is(".")
                && tokens.peek(2).kind() == Token.Kind.WORD) {
            tokens.reset(tokens.mark() + 2);
        }
        return tokens.next().text();
    }

    private String simple() {
        if (tokens.at("-") || tokens.peek().kind() == Token.Kind.NUMBER) {
            return number();
        }
        if (tokens.at("\"") || tokens.at("'")) {
            return quoted();
        }
        if (isConstructor(tokens.peek())) {
            return name();
        }
        Fault notAValue = tokens.expected(A_VALUE);
        tokens.accept("<", "a", "une");
        String word = tokens.next().folded();
        if (FUNCTION_WORDS.contains(word)) {
            tokens.accept(">");
            return "<fun>";
        }
        if (!CONSTANTS.contains(word)) {
            throw notAValue;
        }
        return word;
    }

    private String number() {
        int start = tokens.mark();
        BigInteger whole = tokens.integer();
        StringBuilder digits = new StringBuilder(whole.abs().toString());
        while (!tokens.peek().spaced() && continuesNumeral(tokens.peek(), digits)) {
            digits.append(tokens.next().folded());
        }
        String numeral = digits.toString().replace("_", "");
        int end = tokens.mark();
        tokens.reset(start);
        if (!NUMERAL.matcher(numeral).matches()) {
            throw tokens.expected(A_VALUE);
        }
        String signed = (tokens.at("-") ? "-" : "") + numeral;
        tokens.reset(end);
        boolean real = numeral.contains(".") || numeral.contains("e");
        return real ? Spelling.exactFloat(Double.parseDouble(signed)) : signed;
    }

    private static boolean continuesNumeral(Token token, StringBuilder digits) {
        boolean sign = (token.is("-") || token.is("+")) && digits.charAt(digits.length() - 1) == 'e';
        return sign || token.is(".") || token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.NUMBER;
    }

    /** The common lexer knows no literals, so their spaces are found again from the columns. */
    private String quoted() {
        Fault unclosed = tokens.expected(A_VALUE);
        Token previous = tokens.next();
        String quote = previous.text();
        StringBuilder literal = new StringBuilder(quote);
        boolean escaped = false;
        while (!tokens.atEnd()) {
            Token token = tokens.next();
            int gap = token.position().column()
                    - previous.position().column()
                    - previous.text().length();
            literal.append(token.spaced() ? " ".repeat(Math.max(1, gap)) : "").append(token.text());
            if (token.text().endsWith(quote) && !(escaped && token.is(quote))) {
                return literal.toString();
            }
            escaped = !escaped && token.is("\\");
            previous = token;
        }
        throw unclosed;
    }
}
