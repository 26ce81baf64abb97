package grader.lang.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Cuts a text into tokens. Positions are those of the text as it was typed, not of its plain form. */
public final class Lexer {
    private static final Text TOO_LONG =
            new Text("the text has more than {0} characters", "le texte dépasse {0} caractères");
    private static final List<String> ARROWS = List.of("--->", "-->", "->", "==>", "=>", "~>");
    private static final List<String> LONG_SYMBOLS = List.of("::", ":=", ";;", "...", "_|_");

    private final String text;
    private final int[] columns;
    private final Comments comments;
    private int offset;
    private int line = 1;

    private Lexer(String typed) {
        StringBuilder plain = new StringBuilder(typed.length());
        IntStream.Builder typedColumns = IntStream.builder();
        int column = 1;
        for (int codePoint : Pasted.composed(typed).codePoints().toArray()) {
            String replacement = Pasted.plain(codePoint);
            plain.append(replacement);
            for (int i = 0; i < replacement.length(); i++) {
                typedColumns.add(column);
            }
            column = codePoint == '\n' ? 1 : column + Math.min(1, replacement.length());
        }
        this.text = plain.toString();
        this.columns = typedColumns.add(column).build().toArray();
        this.comments = new Comments(text);
    }

    /**
     * All the tokens of a text, without comments. Every arrow is read as {@code ->}.
     *
     * @throws Fault when the text is longer than {@link Limits#TEXT_LENGTH}
     */
    public static Tokens read(String text) {
        return new Tokens(of(text).tokens());
    }

    /** Whether {@link #read} would find no token. */
    public static boolean isBlank(String text) {
        Lexer lexer = of(text);
        lexer.skipBlanks();
        return lexer.offset == lexer.text.length();
    }

    private static Lexer of(String text) {
        if (text.length() > Limits.TEXT_LENGTH) {
            throw new Fault(Fault.Kind.LIMIT, Position.START, TOO_LONG.with(Limits.TEXT_LENGTH));
        }
        return new Lexer(text);
    }

    private List<Token> tokens() {
        List<Token> tokens = new ArrayList<>();
        boolean spaced = skipBlanks();
        while (offset < text.length()) {
            tokens.add(token(spaced));
            spaced = skipBlanks();
        }
        return tokens;
    }

    private boolean skipBlanks() {
        int start = offset;
        while (offset < text.length()) {
            int end = Character.isWhitespace(text.charAt(offset)) ? offset + 1 : comments.skip(offset);
            if (end == offset) {
                break;
            }
            for (; offset < end; offset++) {
                line += text.charAt(offset) == '\n' ? 1 : 0;
            }
        }
        return offset > start;
    }

    private Token token(boolean spaced) {
        Position position = new Position(line, columns[offset]);
        int first = text.codePointAt(offset);
        if (isDigit(first)) {
            return new Token(Token.Kind.NUMBER, takeWhile(Lexer::isDigit), position, spaced);
        }
        if (takeAny(ARROWS).isPresent()) {
            return new Token(Token.Kind.SYMBOL, "->", position, spaced);
        }
        Optional<String> longSymbol = takeAny(LONG_SYMBOLS);
        if (longSymbol.isPresent()) {
            return new Token(Token.Kind.SYMBOL, longSymbol.get(), position, spaced);
        }
        if (Character.isLetter(first) || first == '_') {
            return new Token(Token.Kind.WORD, takeWhile(Lexer::continuesWord), position, spaced);
        }
        offset += Character.charCount(first);
        return new Token(Token.Kind.SYMBOL, Character.toString(first), position, spaced);
    }

    private Optional<String> takeAny(List<String> spellings) {
        for (String spelling : spellings) {
            if (text.startsWith(spelling, offset)) {
                offset += spelling.length();
                return Optional.of(spelling);
            }
        }
        return Optional.empty();
    }

    private String takeWhile(IntPredicate belongs) {
        int start = offset;
        while (offset < text.length() && belongs.test(text.codePointAt(offset))) {
            offset += Character.charCount(text.codePointAt(offset));
        }
        return text.substring(start, offset);
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean continuesWord(int character) {
        boolean subscript = character >= '₀' && character <= '₉';
        return Character.isLetterOrDigit(character) || character == '_' || character == '\'' || subscript;
    }
}
