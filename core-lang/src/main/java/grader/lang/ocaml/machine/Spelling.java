package grader.lang.ocaml.machine;

import grader.lang.ocaml.core.Constructor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** How OCaml writes strings, floats and exceptions. Bytes are characters. */
public final class Spelling {
    private static final int USUAL_DIGITS = 12;
    private static final int LONGEST_ARGUMENT = 1000;

    private Spelling() {}

    /** The inside of a literal that is delimited by {@code quote}. */
    public static String escaped(String bytes, char quote) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < bytes.length(); i++) {
            char each = bytes.charAt(i);
            int control = "\n\t\r\b".indexOf(each);
            if (each == quote || each == '\\') {
                text.append('\\').append(each);
            } else if (control >= 0) {
                text.append('\\').append("ntrb".charAt(control));
            } else if (each < ' ' || each > '~') {
                text.append('\\').append(each / 100).append(each / 10 % 10).append(each % 10);
            } else {
                text.append(each);
            }
        }
        return text.toString();
    }

    /** As the toplevel shows a float: with enough digits to read it back. */
    public static String exactFloat(double value) {
        if (!Double.isFinite(value)) {
            return floatName(value);
        }
        for (int digits : new int[] {USUAL_DIGITS, 15}) {
            if (Double.parseDouble(shortFloat(value, digits)) == value) {
                return shortFloat(value, digits);
            }
        }
        return shortFloat(value, 18);
    }

    /** As {@code string_of_float}. */
    static String usualFloat(double value) {
        return shortFloat(value, USUAL_DIGITS);
    }

    static String shortFloat(double value, int digits) {
        String text = Decimals.general(value, digits);
        return text.chars().allMatch(each -> each == '-' || Character.isDigit(each)) ? text + "." : text;
    }

    static String floatName(double notFinite) {
        if (Double.isNaN(notFinite)) {
            return "nan";
        }
        return notFinite > 0 ? "infinity" : "neg_infinity";
    }

    /** As {@code Printexc.to_string}, which knows no types: an argument is a number, a string or {@code _}. */
    public static String exception(Data exception) {
        String name = exception.exception().name();
        List<Data> arguments = exception.fields();
        if (exception.is(Constructor.STACK_OVERFLOW) || exception.is(Constructor.OUT_OF_MEMORY)) {
            return name.replace('_', ' ');
        }
        if (exception.is(Constructor.MATCH_FAILURE) || exception.is(Constructor.ASSERT_FAILURE)) {
            arguments = arguments.get(0).fields();
        }
        return arguments.isEmpty()
                ? name
                : arguments.stream().map(Spelling::argument).collect(Collectors.joining(", ", name + "(", ")"));
    }

    private static String argument(Data value) {
        if (value instanceof Str string) {
            byte[] start = Arrays.copyOf(string.bytes, Math.min(string.bytes.length, LONGEST_ARGUMENT));
            return '"' + escaped(new Str(start).latin(), '"') + '"';
        }
        if (value instanceof Real real) {
            return usualFloat(real.value);
        }
        return value instanceof Int number ? Long.toString(number.value) : "_";
    }
}
