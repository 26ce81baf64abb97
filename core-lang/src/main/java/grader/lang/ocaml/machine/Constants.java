package grader.lang.ocaml.machine;

import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.core.Format;
import grader.lang.ocaml.core.Literal;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.List;

/** The values of literals. */
final class Constants {
    /** What the library is told for the letter of a piece that is plain text. */
    private static final char PLAIN = ' ';

    private Constants() {}

    static Data of(Literal literal) {
        if (literal instanceof Literal.Int number) {
            return Data.of(number.value());
        }
        if (literal instanceof Literal.Char character) {
            return Data.of(character.code());
        }
        if (literal instanceof Literal.Real real) {
            return new Real(real.value());
        }
        return Str.from(((Literal.Str) literal).bytes());
    }

    /** A format is its text and a list of pieces: a letter, flags or plain text, a width and a precision. */
    static Data of(Format format) {
        List<Data> pieces = new ArrayList<>();
        for (Format.Piece piece : format.pieces()) {
            Format.Conversion conversion = piece instanceof Format.Plain plain
                    ? new Format.Conversion(plain.bytes(), Format.Conversion.ABSENT, Format.Conversion.ABSENT, PLAIN)
                    : (Format.Conversion) piece;
            pieces.add(Data.tuple(List.of(
                    Data.of(conversion.letter()),
                    Str.from(conversion.flags()),
                    Data.of(conversion.width()),
                    Data.of(conversion.precision()))));
        }
        return Data.tuple(List.of(Str.from(format.text()), Data.list(pieces)));
    }

    /** {@code Match_failure} or {@code Assert_failure}. A text has no file name, so it gets the toplevel's. */
    static Data failure(Constructor constructor, Position at) {
        return new Exn(
                constructor,
                Data.tuple(List.of(Str.from("//toplevel//"), Data.of(at.line()), Data.of(at.column() - 1))));
    }
}
