package grader.lang.ocaml.syntax;

import grader.lang.ocaml.core.Literal;
import grader.lang.source.Position;
import org.jspecify.annotations.Nullable;

/**
 * A word of OCaml.
 *
 * @param text the spelling; for a label, without its colon
 * @param first whether it is the first on its line
 * @param refusal why the text is no token, if so; the parser throws it on getting there
 */
record Token(
        Kind kind,
        String text,
        Position at,
        boolean first,
        @Nullable Literal literal,
        @Nullable RuntimeException refusal) {
    enum Kind {
        LOWER,
        UPPER,
        /** A keyword, an operator or punctuation. */
        FIXED,
        LABEL,
        LITERAL,
        REFUSED,
        END
    }

    boolean is(String spelling) {
        return kind == Kind.FIXED && text.equals(spelling);
    }

    /** The spelling of a keyword, an operator or punctuation; otherwise nothing. */
    String fixed() {
        return kind == Kind.FIXED ? text : "";
    }
}
