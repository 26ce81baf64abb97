package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Format;
import grader.lang.ocaml.core.Unsupported;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;

/** Reads a format of {@code Printf}, and gives its type. */
final class FormatReader {
    private static final int WIDEST = 100_000_000;
    private static final Text INVALID = new Text(
            "this format has a `%` that begins no conversion; a percent sign is written `%%`",
            "ce format contient un `%` qui ne débute aucune conversion ; le signe pour cent s'écrit `%%`");
    private static final Text CONVERSION = new Text("the conversion `%{0}`", "la conversion `%{0}`");

    private final String text;
    private int index;

    private FormatReader(String text) {
        this.text = text;
    }

    static Format read(String text, Position at) {
        return new Format(text, new FormatReader(text).pieces(at));
    }

    static Type type(Format format, Solver solver) {
        Type channel = solver.fresh();
        Type printed = solver.fresh();
        Type result = solver.fresh();
        Type type = result;
        for (int index = format.pieces().size() - 1; index >= 0; index--) {
            if (format.pieces().get(index) instanceof Format.Conversion conversion) {
                type = switch (conversion.letter()) {
                    case 's', 'S' -> arrow(Predefined.STRING, type);
                    case 'c', 'C' -> arrow(Predefined.CHAR, type);
                    case 'b', 'B' -> arrow(Predefined.BOOL, type);
                    case 'f', 'F', 'e', 'E', 'g', 'G' -> arrow(Predefined.FLOAT, type);
                    case 't' -> arrow(arrow(channel, printed), type);
                    case 'a' -> {
                        Type value = solver.fresh();
                        yield arrow(arrow(channel, arrow(value, printed)), arrow(value, type));
                    }
                    default -> arrow(Predefined.INT, type);
                };
                type = conversion.precision() == Format.Conversion.STAR ? arrow(Predefined.INT, type) : type;
                type = conversion.width() == Format.Conversion.STAR ? arrow(Predefined.INT, type) : type;
            }
        }
        return new Type.Named(Predefined.FORMAT, List.of(type, channel, printed, result));
    }

    private static Type arrow(Type parameter, Type result) {
        return new Type.Arrow("", parameter, result);
    }

    private List<Format.Piece> pieces(Position at) {
        List<Format.Piece> pieces = new ArrayList<>();
        while (index < text.length()) {
            int percent = text.indexOf('%', index);
            if (percent == index) {
                index++;
                conversion(pieces, at);
            } else {
                int end = percent < 0 ? text.length() : percent;
                pieces.add(new Format.Plain(text.substring(index, end)));
                index = end;
            }
        }
        return pieces;
    }

    private void conversion(List<Format.Piece> pieces, Position at) {
        int start = index;
        while (isAt("-0+ #")) {
            index++;
        }
        String flags = text.substring(start, index);
        int width = number(Format.Conversion.ABSENT);
        int precision = Format.Conversion.ABSENT;
        if (isAt(".")) {
            index++;
            precision = number(0);
        }
        if (isAt("diuxXosScCfFeEgGbBat")) {
            pieces.add(new Format.Conversion(flags, width, precision, text.charAt(index)));
        } else if (isAt("%@")) {
            pieces.add(new Format.Plain(text.substring(index, index + 1)));
        } else if (isAt("lLnNhH{([r_")) {
            throw new Unsupported(at, CONVERSION.with(text.charAt(index)));
        } else if (!isAt("!,")) {
            throw Typer.fault(at, INVALID);
        }
        index++;
    }

    private int number(int absent) {
        if (isAt("*")) {
            index++;
            return Format.Conversion.STAR;
        }
        int start = index;
        int value = 0;
        while (isAt("0123456789")) {
            value = Math.min(WIDEST, value * 10 + (text.charAt(index++) - '0'));
        }
        return index == start ? absent : value;
    }

    private boolean isAt(String characters) {
        return index < text.length() && characters.indexOf(text.charAt(index)) >= 0;
    }
}
