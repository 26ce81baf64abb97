package grader.grading.heap;

import grader.lang.program.Datum;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads addresses, cells and blocks. */
final class CellReader {
    private static final Text VALUE = new Text("a value, an address or a block", "une valeur, une adresse ou un bloc");
    private static final Text ADDRESS = new Text("an address", "une adresse");
    private static final int LONGEST_ADDRESS = 15;
    private static final int LONGEST_NUMBER = 1000;
    private static final Pattern HEXADECIMAL = Pattern.compile("[xX]\\p{XDigit}{1,15}");
    private static final Set<String> UNSET =
            Set.of("?", "_", "-", "⊥", "∅", "any", "undef", "undefined", "unset", "uninit", "indefini");

    private final Cursor cursor;

    CellReader(Cursor cursor) {
        this.cursor = cursor;
    }

    /** Reads {@code b1}, {@code a+1}, {@code @10}, {@code 0x10} or {@code 10}, or else nothing. */
    Optional<Address> address() {
        int start = cursor.mark();
        cursor.accept("@", "&");
        Optional<Address> base = base();
        if (base.isEmpty()) {
            cursor.reset(start);
            return base;
        }
        Address address = base.get();
        while (cursor.at("+") && !cursor.atBreak() && isShortNumber(cursor.peek(1))) {
            cursor.next();
            address = address.plus(Long.parseLong(cursor.next().text()));
        }
        return Optional.of(address);
    }

    /** Reads {@code ->}, {@code :} or {@code =}, or else nothing. */
    boolean link() {
        if (cursor.at("|") && cursor.peek(1).is("->")) {
            cursor.next();
        }
        return cursor.accept("->", ":", "=", ":=");
    }

    Written cell(int depth) {
        Token first = cursor.peek();
        Budget.checkNesting(depth, first.position());
        if (cursor.accept("[")) {
            return block(first.position(), depth);
        }
        if (cursor.at("ref") && !cursor.peek(1).is("|") && !cursor.peek(1).is("]")) {
            cursor.next();
            return new Written.Block(List.of(cell(depth + 1)), first.position());
        }
        if (cursor.at("inZ", "inN", "inA", "inB") && cursor.peek(1).is("(")) {
            return injection(depth);
        }
        if (cursor.accept("(")) {
            Written inner = cursor.at(")") ? new Written.Content(Datum.UNIT) : cell(depth + 1);
            cursor.expect(")");
            return inner;
        }
        if (cursor.accept("->")) {
            return cursor.at("[") ? cell(depth + 1) : name();
        }
        return atom();
    }

    private Written atom() {
        Token first = cursor.peek();
        boolean negative = first.is("-")
                && cursor.peek(1).kind() == Token.Kind.NUMBER
                && !cursor.peek(1).spaced();
        if (negative
                || (first.kind() == Token.Kind.NUMBER
                        && !atHexadecimal()
                        && !cursor.peek(1).is("+"))) {
            return numeral();
        }
        if (UNSET.contains(first.folded())) {
            cursor.next();
            return new Written.Content(Datum.UNSET);
        }
        if (cursor.accept("true", "vrai", "false", "faux")) {
            return new Written.Content(new Datum.Bool(first.is("true") || first.is("vrai")));
        }
        if (cursor.accept("::", "...")) {
            return new Written.Content(new Datum.Word(first.text()));
        }
        return atCode() ? code() : name();
    }

    private Written block(Position at, int depth) {
        List<Written> cells = new ArrayList<>();
        boolean afterBar = false;
        while (!cursor.at("]")) {
            if (cursor.atEnd()
                    || (cursor.atBreak() && cursor.sees(() -> address().isPresent() && link()))) {
                throw cursor.expected(Text.of("`]`"));
            }
            boolean bar = cursor.at("|");
            if (!cursor.accept("|", ",", ";")) {
                cells.add(cell(depth + 1));
            } else if (bar && afterBar) {
                cells.add(new Written.Content(Datum.UNSET));
            }
            afterBar = bar;
        }
        // `[|1; 2|]` has bars for brackets, but `[1 | ]` ends in an empty cell.
        if (afterBar && cursor.next().spaced()) {
            cells.add(new Written.Content(Datum.UNSET));
        } else if (!afterBar) {
            cursor.next();
        }
        return new Written.Block(cells, at);
    }

    /** APS's own way to tell an integer from an address. */
    private Written injection(int depth) {
        boolean integer = cursor.at("inZ", "inN");
        cursor.next();
        cursor.expect("(");
        Written inner = integer ? cell(depth + 1) : name();
        cursor.expect(")");
        return inner instanceof Written.Numeral numeral ? new Written.Content(new Datum.Int(numeral.value())) : inner;
    }

    private Written numeral() {
        Position at = cursor.peek().position();
        String sign = cursor.accept("-") ? "-" : "";
        if (cursor.peek().text().length() > LONGEST_NUMBER) {
            throw cursor.expectedHere(VALUE);
        }
        return new Written.Numeral(new BigInteger(sign + cursor.next().text()), at);
    }

    private Written name() {
        Text wanted = cursor.at("@", "&") ? ADDRESS : VALUE;
        return new Written.Name(address().orElseThrow(() -> cursor.expected(wanted)));
    }

    private boolean atCode() {
        Token second = cursor.peek(1);
        boolean described = cursor.at("code", "closure", "fermeture")
                && second.line() == cursor.peek().line()
                && Stream.of("(", "of", "de", "du", "for", "pour").anyMatch(second::is);
        return described || cursor.at("fun", "fix", "\\", "<", "⟨", "\"");
    }

    private Written code() {
        int start = cursor.mark();
        Position at = cursor.peek().position();
        String closing = switch (cursor.next().text()) {
            case "<" -> ">";
            case "⟨" -> "⟩";
            case "\"" -> "\"";
            default -> "";
        };
        int open = 0;
        while (!cursor.atBreak() && !cursor.accept(closing)) {
            if (closing.isEmpty() && open == 0 && cursor.at("|", ",", "]", ")", "}")) {
                break;
            }
            open += cursor.at("(", "[") ? 1 : 0;
            open -= cursor.at(")", "]") ? 1 : 0;
            cursor.next();
        }
        return new Written.Code(cursor.textFrom(start), mentions(cursor.tokensFrom(start)), at);
    }

    private static List<Address> mentions(List<Token> code) {
        Set<Address> mentions = new LinkedHashSet<>();
        Set<String> bound = new HashSet<>();
        for (int i = 1; i < code.size(); i++) {
            Token before = code.get(i - 1);
            Token token = code.get(i);
            if (Stream.of("fun", "fix", "let", "\\").anyMatch(before::is)) {
                bound.add(token.text());
            } else if (before.is("@") && isShortNumber(token)) {
                mentions.add(Address.numeric(Long.parseLong(token.text())));
            } else if (token.kind() == Token.Kind.WORD && !bound.contains(token.text())) {
                mentions.add(Address.named(token.text()));
            }
        }
        return List.copyOf(mentions);
    }

    private Optional<Address> base() {
        if (atHexadecimal()) {
            cursor.next();
            return Optional.of(
                    Address.numeric(Long.parseLong(cursor.next().text().substring(1), 16)));
        }
        if (isShortNumber(cursor.peek())) {
            return Optional.of(Address.numeric(Long.parseLong(cursor.next().text())));
        }
        return cursor.peek().kind() == Token.Kind.WORD
                ? Optional.of(Address.named(cursor.next().text()))
                : Optional.empty();
    }

    private boolean atHexadecimal() {
        return cursor.at("0")
                && !cursor.peek(1).spaced()
                && HEXADECIMAL.matcher(cursor.peek(1).text()).matches();
    }

    private static boolean isShortNumber(Token token) {
        return token.kind() == Token.Kind.NUMBER && token.text().length() <= LONGEST_ADDRESS;
    }
}
