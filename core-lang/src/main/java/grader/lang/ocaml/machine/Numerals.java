package grader.lang.ocaml.machine;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code int_of_string} and {@code float_of_string}. */
final class Numerals {
    private static final long LARGEST = (1L << 62) - 1;
    private static final int READING_STEPS = 20;
    private static final Pattern INTEGER = Pattern.compile("([-+]?)(?:0([xobu]))?([0-9a-f][0-9a-f_]*+)");
    private static final Pattern REAL =
            Pattern.compile("\\s*+([-+]?)(?:(nan)|(inf|infinity)|((?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?)"
                    + "|(0x(?:[0-9a-f]++\\.?[0-9a-f]*+|\\.[0-9a-f]++))(p[-+]?\\d++)?)");

    private Numerals() {}

    static Data integer(Machine machine, Data string) {
        Matcher numeral = INTEGER.matcher(text(machine, string));
        if (!numeral.matches()) {
            throw Raise.failure("int_of_string");
        }
        boolean negative = numeral.group(1).equals("-");
        String prefix = Objects.requireNonNullElse(numeral.group(2), "");
        int radix = switch (prefix) {
            case "x" -> 16;
            case "o" -> 8;
            case "b" -> 2;
            default -> 10;
        };
        try {
            long magnitude = Long.parseLong(numeral.group(3).replace("_", ""), radix);
            // With a prefix, a numeral may fill all 63 bits.
            if (prefix.isEmpty() && magnitude > LARGEST + (negative ? 1 : 0)) {
                throw Raise.failure("int_of_string");
            }
            return Data.of(negative ? -magnitude : magnitude);
        } catch (NumberFormatException notOfThatRadix) {
            throw Raise.failure("int_of_string");
        }
    }

    static Data real(Machine machine, Data string) {
        Matcher numeral = REAL.matcher(text(machine, string).replace("_", ""));
        if (!numeral.matches()) {
            throw Raise.failure("float_of_string");
        }
        double magnitude;
        if (numeral.group(2) != null) {
            magnitude = Double.NaN;
        } else if (numeral.group(3) != null) {
            magnitude = Double.POSITIVE_INFINITY;
        } else if (numeral.group(4) != null) {
            magnitude = Double.parseDouble(numeral.group(4));
        } else {
            magnitude = Double.parseDouble(numeral.group(5) + Objects.requireNonNullElse(numeral.group(6), "p0"));
        }
        return new Real(numeral.group(1).equals("-") ? -magnitude : magnitude);
    }

    private static String text(Machine machine, Data string) {
        machine.spend(READING_STEPS + (long) ((Str) string).bytes.length);
        return StringPrimitives.text(machine, string).toLowerCase(Locale.ROOT);
    }
}
