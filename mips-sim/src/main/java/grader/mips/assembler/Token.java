package grader.mips.assembler;

/**
 * A word, number, string or sign of the source.
 *
 * @param text its plain spelling; for a string, what stands between the quotes
 * @param value of an integer or a character, or the number of a register
 * @param spaced whether a blank stands before it
 */
record Token(Kind kind, String text, int value, int line, int column, boolean spaced) {
    enum Kind {
        NAME,
        /** A macro's {@code %name}. */
        PARAMETER,
        REGISTER,
        FLOAT_REGISTER,
        INTEGER,
        REAL,
        STRING,
        COMMA,
        COLON,
        EQUALS,
        OPEN,
        CLOSE,
        PLUS,
        MINUS,
        TIMES,
        DIVIDE,
        /** What cannot be read is a token too, because a statement that is skipped may hold anything. */
        STRAY,
        BAD_NUMBER,
        BAD_CHARACTER,
        UNCLOSED_STRING,
        END
    }

    /** Where a problem stands that concerns a whole unit. */
    static final Token START = new Token(Kind.END, "", 0, 1, 1, false);

    boolean is(Kind other) {
        return kind == other;
    }

    boolean isSign() {
        return kind == Kind.PLUS || kind == Kind.MINUS;
    }

    Token renamed(String name) {
        return new Token(kind, name, value, line, column, spaced);
    }

    Token movedTo(Token place, boolean afterBlank) {
        return new Token(kind, text, value, place.line, place.column, afterBlank);
    }
}
