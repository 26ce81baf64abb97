package grader.mips.assembler;

import grader.mips.assembler.Token.Kind;
import grader.mips.image.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Cuts a source text into statements, which end at a newline or a semicolon, and those into tokens. */
final class Lexer {
    private static final int LONGEST_MNEMONIC = 9;

    /** How far past its first line a string may reach. */
    private static final int LONGEST_OVERHANG = 1000;

    private final String text;
    private final Dialect dialect;
    private int position;
    private int line = 1;
    private int lineStart;

    /** Where each token of the current statement starts, and where the last one ends. */
    private final List<Integer> starts = new ArrayList<>();

    private int statementEnd;

    Lexer(String source, Dialect dialect) {
        this.text = Pasted.withPlainLines(source);
        this.dialect = dialect;
    }

    boolean hasStatement() {
        return position < text.length();
    }

    /** The tokens of the next statement, which may be none. */
    List<Token> statement() {
        List<Token> tokens = new ArrayList<>();
        starts.clear();
        boolean spaced = true;
        for (char next = peek(); next != '\n' && next != ';'; next = peek()) {
            if (next == '#') {
                position = endOfLine(position);
            } else if (next == ' ') {
                position++;
                spaced = true;
            } else {
                starts.add(position);
                tokens.add(token(next, spaced));
                statementEnd = position;
                spaced = false;
            }
        }
        if (peek() == '\n') {
            line++;
            lineStart = position + 1;
        }
        position++;
        return tokens;
    }

    /** The last statement as it was written, from its token of that index on. */
    String written(int firstToken) {
        return firstToken < starts.size() ? text.substring(starts.get(firstToken), statementEnd) : "";
    }

    /** The next visible character, in its plain form. */
    private char peek() {
        while (position < text.length() && Pasted.isInvisible(text.charAt(position))) {
            position++;
        }
        return plainAt(position);
    }

    private char plainAt(int index) {
        return index < text.length() ? Pasted.plain(text.charAt(index)) : '\n';
    }

    private int endOfLine(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    private Token token(char first, boolean spaced) {
        Token place = new Token(Kind.END, "", 0, line, position - lineStart + 1, spaced);
        if (first == '"') {
            return string(place);
        }
        if (first == '\'') {
            return character(place);
        }
        if (Numerals.isDigit(first) || (first == '.' && Numerals.isDigit(plainAt(position + 1)))) {
            return number(place);
        }
        if (first == '%' || isInWord(first)) {
            return name(place);
        }
        int start = position;
        position += Character.charCount(text.codePointAt(position));
        Kind kind = sign(first);
        return at(place, kind, kind == Kind.STRAY ? text.substring(start, position) : String.valueOf(first), 0);
    }

    private static Token at(Token place, Kind kind, String spelling, int value) {
        return new Token(kind, spelling, value, place.line(), place.column(), place.spaced());
    }

    private static Kind sign(char character) {
        return switch (character) {
            case ',' -> Kind.COMMA;
            case ':' -> Kind.COLON;
            case '=' -> Kind.EQUALS;
            case '(' -> Kind.OPEN;
            case ')' -> Kind.CLOSE;
            case '+' -> Kind.PLUS;
            case '-' -> Kind.MINUS;
            case '*' -> Kind.TIMES;
            case '/' -> Kind.DIVIDE;
            default -> Kind.STRAY;
        };
    }

    private static boolean isInWord(char character) {
        return Character.isLetterOrDigit(character)
                || character == '_'
                || character == '.'
                || character == '$'
                || Character.getType(character) == Character.NON_SPACING_MARK;
    }

    private String word() {
        StringBuilder word = new StringBuilder();
        do {
            word.append(peek());
            position++;
        } while (isInWord(peek()) && !(peek() == '$' && standsAlone(word)));
        return Pasted.plainWord(word.toString());
    }

    /** SPIM needs no blank before a register, as in {@code li$v0,4}, while MARS allows a dollar in a label. */
    private boolean standsAlone(StringBuilder word) {
        if (word.length() > LONGEST_MNEMONIC) {
            return false;
        }
        String before = word.toString();
        return Registers.startsAt(text, position)
                && (Mnemonics.named(before) != null || Registers.general(before) >= 0);
    }

    private Token name(Token place) {
        String name = word();
        if (name.charAt(0) == '%') {
            return at(place, Kind.PARAMETER, name, 0);
        }
        if (name.charAt(0) == '$') {
            int general = Registers.general(name);
            if (general >= 0) {
                return at(place, Kind.REGISTER, name, general);
            }
            int floating = Registers.floating(name);
            if (floating >= 0) {
                return at(place, Kind.FLOAT_REGISTER, name, floating);
            }
        }
        return at(place, Kind.NAME, name, 0);
    }

    private Token number(Token place) {
        String numeral = word();
        if (Numerals.awaitsExponent(numeral) && (peek() == '-' || peek() == '+')) {
            numeral += word();
        }
        OptionalInt integer = Numerals.integer(numeral, dialect);
        if (integer.isPresent()) {
            return at(place, Kind.INTEGER, numeral, integer.getAsInt());
        }
        return at(place, Numerals.isReal(numeral) ? Kind.REAL : Kind.BAD_NUMBER, numeral, 0);
    }

    private Token character(Token place) {
        int start = position;
        int close = start + (plainAt(start + 1) == '\\' ? 3 : 2);
        while (close < start + Escapes.LONGEST + 1 && Character.isLetterOrDigit(plainAt(close))) {
            close++;
        }
        if (plainAt(start + 1) != '\n' && plainAt(close - 1) != '\n' && plainAt(close) == '\'') {
            OptionalInt value = Escapes.character(text.substring(start + 1, close));
            if (value.isPresent()) {
                position = close + 1;
                return at(place, Kind.INTEGER, text.substring(start, position), value.getAsInt());
            }
        }
        position = endOfLine(start);
        return at(place, Kind.BAD_CHARACTER, "'", 0);
    }

    private Token string(Token place) {
        int start = position + 1;
        int close = closingQuote(start);
        if (close < 0) {
            position = endOfLine(start);
            return at(place, Kind.UNCLOSED_STRING, "\"", 0);
        }
        for (int i = start; i < close; i++) {
            if (text.charAt(i) == '\n') {
                line++;
                lineStart = i + 1;
            }
        }
        position = close + 1;
        return at(place, Kind.STRING, text.substring(start, close), 0);
    }

    /** Between straight quotes a curly one is text, unless nothing else on the line closes the string. */
    private int closingQuote(int start) {
        boolean straight = text.charAt(start - 1) == '"';
        int curly = -1;
        int index = start;
        while (plainAt(index) != '\n') {
            char character = text.charAt(index);
            if (character == '"' || (!straight && closes(text.charAt(start - 1), character))) {
                return index;
            }
            if (plainAt(index) == '"') {
                curly = index;
            }
            index += character == '\\' && plainAt(index + 1) != '\n' ? 2 : 1;
        }
        return curly >= 0 || !straight ? curly : quoteOnLaterLine(index);
    }

    private static boolean closes(char opening, char character) {
        boolean guillemet = character == '«' || character == '»';
        return Pasted.plain(character) == '"' && guillemet == (opening == '«');
    }

    /** SPIM lets a string span lines. A quote that does not end its statement more likely opens another string. */
    private int quoteOnLaterLine(int from) {
        int limit = Math.min(text.length(), from + LONGEST_OVERHANG);
        int quote = from;
        while (quote < limit && text.charAt(quote) != '"') {
            quote += text.charAt(quote) == '\\' ? 2 : 1;
        }
        if (quote >= limit) {
            return -1;
        }
        int after = quote + 1;
        while (plainAt(after) == ' ') {
            after++;
        }
        return plainAt(after) == '\n' || plainAt(after) == '#' ? quote : -1;
    }
}
