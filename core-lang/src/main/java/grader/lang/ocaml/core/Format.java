package grader.lang.ocaml.core;

import java.util.List;

/**
 * A format string of {@code Printf}, cut into pieces.
 *
 * @param text as written, one byte to a character
 */
public record Format(String text, List<Piece> pieces) {
    /** A part of a format. */
    public sealed interface Piece {}

    /** Bytes printed as they are; {@code %%} is already {@code %}, and {@code %!} is nothing. */
    public record Plain(String bytes) implements Piece {}

    /**
     * A conversion. A width or a precision given as {@code *} takes an integer argument before the value.
     *
     * @param flags any of {@code -0+ #}
     * @param letter one of {@code diuxXosScCfFeEgGbBat}
     */
    public record Conversion(String flags, int width, int precision, char letter) implements Piece {
        public static final int ABSENT = -1;
        public static final int STAR = -2;
    }
}
