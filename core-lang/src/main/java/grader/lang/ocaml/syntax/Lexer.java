package grader.lang.ocaml.syntax;

import grader.lang.ocaml.core.Literal;
import grader.lang.ocaml.core.Unsupported;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cuts a text into tokens. What is no token becomes a refused one, so that the phrases around it can be read. */
final class Lexer {
    private static final Set<String> KEYWORDS = Set.of("""
            _ and as asr assert begin class constraint do done downto else end exception external false for fun \
            function functor if in include inherit initializer land lazy let lor lsl lsr lxor match method mod module \
            mutable new nonrec object of open or private rec sig struct then to true try type val virtual when while \
            with""".split(" ", -1));
    private static final int MOST_TOKENS = 250_000;
    private static final String SYMBOLS = "!$%&*+-./:<=>?@^|~";
    private static final List<String> PUNCTUATION =
            List.of("[@", "[%", "[|", "|]", ";;", "::", ":=", ":>", "..", "[<", "[>");
    private static final Text OPEN_COMMENT = new Text(
            "this comment is not closed; the operator `*` is written `( * )`",
            "ce commentaire n'est pas fermé ; l'opérateur `*` s'écrit `( * )`");
    private static final Text OPEN_STRING = new Text("this string is not closed", "cette chaîne n'est pas fermée");
    private static final Text STRING_IN_COMMENT =
            new Text("this comment holds a string that is not closed", "ce commentaire contient une chaîne non fermée");
    private static final Text NOT_A_CHARACTER =
            new Text("`{0}` is not one character of one byte", "`{0}` n'est pas un caractère d'un seul octet");
    private static final Text BINDING_OPERATORS = new Text("binding operators", "les opérateurs de liaison");
    private static final Text TOO_MANY =
            new Text("a text of more than {0} words and symbols", "un texte de plus de {0} mots et symboles");
    private static final Text TOO_LONG =
            new Text("a text of more than {0} characters", "un texte de plus de {0} caractères");

    private final Characters text;
    private final String plain;
    private final boolean library;
    private final List<Token> tokens = new ArrayList<>();
    private int index;
    private Position at = Position.START;
    private int lastLine;

    private Lexer(String source, boolean library) {
        this.text = new Characters(source);
        this.plain = text.plain();
        this.library = library;
    }

    /** The tokens without the attributes, and then an end. */
    static List<Token> tokens(String source, boolean library) {
        if (source.length() > Limits.TEXT_LENGTH) {
            throw new Fault(Fault.Kind.LIMIT, Position.START, TOO_LONG.with(Limits.TEXT_LENGTH));
        }
        return withoutAttributes(new Lexer(source, library).all());
    }

    private List<Token> all() {
        Position end = Position.START;
        while (index < plain.length()) {
            if (Character.isWhitespace(plain.charAt(index))) {
                index++;
                continue;
            }
            at = text.position(index);
            if (tokens.size() >= MOST_TOKENS) {
                throw new Fault(Fault.Kind.LIMIT, at, TOO_MANY.with(MOST_TOKENS));
            }
            try {
                token();
            } catch (Fault | Unsupported refusal) {
                tokens.add(new Token(Token.Kind.REFUSED, "", at, false, null, refusal));
            }
            end = text.position(index);
        }
        tokens.add(new Token(Token.Kind.END, "", end, true, null, null));
        return tokens;
    }

    private static List<Token> withoutAttributes(List<Token> tokens) {
        List<Token> kept = new ArrayList<>(tokens.size());
        int depth = 0;
        int opening = 0;
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (depth == 0 && !token.is("[@")) {
                kept.add(token);
            } else if (token.fixed().startsWith("[")) {
                opening = depth++ == 0 ? at : opening;
            } else if (token.fixed().endsWith("]")) {
                depth--;
            }
        }
        if (depth > 0) {
            kept.addAll(tokens.subList(opening, tokens.size()));
        }
        return kept;
    }

    /** Reads at least one character, even when it throws. */
    private void token() {
        int start = index;
        char first = plain.charAt(start);
        if (plain.startsWith("(*", start)) {
            comment();
        } else if (first >= '0' && first <= '9') {
            number();
        } else if (Character.isLetter(first) || first == '_') {
            word();
        } else if (first == '"') {
            string();
        } else if (first == '\'' && characterEnd(start) > 0) {
            character();
        } else if (first == '{' && quotedOpening(start) > 0) {
            quoted();
        } else if ((first == '~' || first == '?') && isLabel(start + 1)) {
            index = wordEnd(start + 1) + 1;
            add(Token.Kind.LABEL, plain.substring(start, index - 1), null);
        } else {
            index = symbolEnd(start);
            add(Token.Kind.FIXED, plain.substring(start, index), null);
        }
    }

    private void add(Token.Kind kind, String spelling, @Nullable Literal literal) {
        tokens.add(new Token(kind, spelling, at, at.line() > lastLine, literal, null));
        lastLine = text.position(index).line();
    }

    private int symbolEnd(int start) {
        for (String punctuation : PUNCTUATION) {
            if (plain.startsWith(punctuation, start)) {
                return start + 2;
            }
        }
        char first = plain.charAt(start);
        int end = plain.offsetByCodePoints(start, 1);
        while (first != ':' && isSymbol(first) && isSymbol(text.at(end))) {
            end++;
        }
        return end;
    }

    private static boolean isSymbol(char character) {
        return SYMBOLS.indexOf(character) >= 0;
    }

    private int wordEnd(int start) {
        int end = start;
        while (Character.isLetterOrDigit(text.at(end)) || text.at(end) == '_' || text.at(end) == '\'') {
            end++;
        }
        return end;
    }

    private boolean isLabel(int start) {
        return (Character.isLowerCase(text.at(start)) || text.at(start) == '_') && text.at(wordEnd(start)) == ':';
    }

    private void word() {
        int start = index;
        index = wordEnd(start);
        String word = plain.substring(start, index);
        if (KEYWORDS.contains(word)) {
            if ((word.equals("let") || word.equals("and")) && "$&*+-/<=>@^|".indexOf(text.at(index)) >= 0) {
                tokens.add(new Token(Token.Kind.REFUSED, "", at, false, null, new Unsupported(at, BINDING_OPERATORS)));
            }
            add(Token.Kind.FIXED, word, null);
            return;
        }
        if (library && word.endsWith("__") && Character.isLetter(word.charAt(0))) {
            word = Name.hidden(word.substring(0, word.length() - 2));
        }
        add(Character.isUpperCase(word.charAt(0)) ? Token.Kind.UPPER : Token.Kind.LOWER, word, null);
    }

    private void number() {
        int start = index;
        boolean hexadecimal = plain.startsWith("0x", start) || plain.startsWith("0X", start);
        index = wordEnd(start);
        if (text.at(index) == '.') {
            index = wordEnd(index + 1);
        }
        boolean exponent = Character.toLowerCase(plain.charAt(index - 1)) == (hexadecimal ? 'p' : 'e');
        if (exponent && (text.at(index) == '+' || text.at(index) == '-')) {
            index = wordEnd(index + 1);
        }
        String spelling = plain.substring(start, index);
        add(Token.Kind.LITERAL, spelling, Literals.number(spelling, at));
    }

    /** The index after a character constant that starts here, or -1 when the quote is that of a type variable. */
    private int characterEnd(int start) {
        if (text.at(start + 1) == '\\') {
            char letter = text.at(start + 2);
            int close = start + (letter == 'o' ? 6 : letter == 'x' || Character.isDigit(letter) ? 5 : 3);
            return text.at(close) == '\'' ? close + 1 : -1;
        }
        return text.at(start + 1) != '\'' && text.at(start + 2) == '\'' ? start + 3 : -1;
    }

    private void character() {
        int start = index;
        index = characterEnd(start);
        String spelling = plain.substring(start, index);
        String bytes = Literals.unescaped(plain.substring(start + 1, index - 1), at);
        if (bytes.length() != 1) {
            throw new Fault(Fault.Kind.SYNTAX, at, NOT_A_CHARACTER.with(spelling));
        }
        add(Token.Kind.LITERAL, spelling, new Literal.Char(bytes.charAt(0)));
    }

    /** The index of the quote that closes a string, or -1. A straight quote is closed only by a straight one. */
    private int stringEnd(int start) {
        boolean straight = text.isAsWritten(start);
        for (int end = start + 1; end < plain.length(); end++) {
            if (plain.charAt(end) == '\\' && text.isAsWritten(end)) {
                end++;
            } else if (plain.charAt(end) == '"' && (!straight || text.isAsWritten(end))) {
                return end;
            }
        }
        return -1;
    }

    private void string() {
        int start = index;
        int close = stringEnd(start);
        if (close < 0) {
            int lineEnd = plain.indexOf('\n', start);
            index = lineEnd < 0 || plain.indexOf('"', lineEnd) >= 0 ? plain.length() : lineEnd;
            throw new Fault(Fault.Kind.SYNTAX, at, OPEN_STRING);
        }
        index = close + 1;
        String inside = text.written().substring(text.origin(start) + 1, text.origin(close));
        add(Token.Kind.LITERAL, plain.substring(start, index), new Literal.Str(Literals.unescaped(inside, at)));
    }

    /** The index of the bar of a quoted string that starts here, or -1. */
    private int quotedOpening(int start) {
        int bar = start + 1;
        while ((text.at(bar) >= 'a' && text.at(bar) <= 'z') || text.at(bar) == '_') {
            bar++;
        }
        return text.at(bar) == '|' ? bar : -1;
    }

    private void quoted() {
        int start = index;
        int bar = quotedOpening(start);
        String closing = "|" + plain.substring(start + 1, bar) + "}";
        int close = plain.indexOf(closing, bar + 1);
        if (close < 0) {
            index = plain.length();
            throw new Fault(Fault.Kind.SYNTAX, at, OPEN_STRING);
        }
        index = close + closing.length();
        String inside = text.written().substring(text.origin(bar) + 1, text.origin(close));
        add(Token.Kind.LITERAL, plain.substring(start, index), new Literal.Str(Literals.bytes(inside)));
    }

    private void comment() {
        int depth = 0;
        do {
            if (index >= plain.length()) {
                throw new Fault(Fault.Kind.SYNTAX, at, OPEN_COMMENT);
            }
            char next = plain.charAt(index);
            if (plain.startsWith("(*", index) || plain.startsWith("*)", index)) {
                depth += next == '(' ? 1 : -1;
                index += 2;
            } else if (next == '"' && text.isAsWritten(index)) {
                index = stringEnd(index) + 1;
                if (index == 0) {
                    index = plain.length();
                    throw new Fault(Fault.Kind.SYNTAX, at, STRING_IN_COMMENT);
                }
            } else if (Character.isLetter(next)) {
                index = wordEnd(index);
            } else {
                index = Math.max(index + 1, next == '\'' ? characterEnd(index) : 0);
            }
        } while (depth > 0);
    }
}
