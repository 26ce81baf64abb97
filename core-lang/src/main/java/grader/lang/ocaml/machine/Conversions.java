package grader.lang.ocaml.machine;

import java.util.Locale;

/** One conversion of {@code Printf}, such as {@code %-5d}. */
final class Conversions {
    private static final int DEFAULT_DECIMALS = 6;
    private static final int FLOAT_STEPS = 60;
    private static final int COPIES = 8;

    private final char letter;
    private final String flags;
    private final int width;
    /** Negative when there is none. */
    private final int precision;

    private Conversions(char letter, String flags, int width, int precision) {
        this.letter = letter;
        this.flags = flags;
        this.width = width;
        this.precision = precision;
    }

    /** The arguments are a letter, flags, a width, a precision and a value. */
    static Data convert(Machine machine, Data[] arguments) {
        int width = machine.reserve(Math.max(0, arguments[2].asInt()), COPIES);
        int precision = arguments[3].asInt() < 0 ? -1 : machine.reserve(arguments[3].asInt(), COPIES);
        machine.spend(arguments[1].asString().length());
        Conversions conversion =
                new Conversions((char) arguments[0].asInt(), arguments[1].asString(), width, precision);
        return machine.string(conversion.apply(machine, arguments[4]));
    }

    static Data showFloat(Machine machine, Data value) {
        payFor(machine, value.asFloat());
        return machine.string(Spelling.usualFloat(value.asFloat()));
    }

    /** The exact value has about as many digits as the exponent is large. */
    private static void payFor(Machine machine, double value) {
        machine.spend(FLOAT_STEPS + (value == 0 ? 0L : Math.abs(Math.getExponent(value))));
    }

    private String apply(Machine machine, Data value) {
        return switch (letter) {
            case 's' -> padded(StringPrimitives.text(machine, value));
            case 'S' -> padded('"' + Spelling.escaped(StringPrimitives.text(machine, value), '"') + '"');
            case 'c' -> Character.toString((int) value.asInt());
            case 'C' -> '\'' + Spelling.escaped(Character.toString((int) value.asInt()), '\'') + '\'';
            case 'b', 'B' -> padded(Boolean.toString(value.asBool()));
            case 'd', 'i', 'u', 'x', 'X', 'o' -> integer(value.asInt());
            default -> {
                payFor(machine, value.asFloat());
                yield real(value.asFloat());
            }
        };
    }

    private String integer(long value) {
        boolean signed = letter == 'd' || letter == 'i';
        int radix = switch (letter) {
            case 'x', 'X' -> 16;
            case 'o' -> 8;
            default -> 10;
        };
        String digits = value == 0 && precision == 0
                ? ""
                : Long.toString(signed ? Math.abs(value) : value & Long.MAX_VALUE, radix);
        digits = "0".repeat(Math.max(0, precision - digits.length())) + digits;
        String prefix = signed ? sign(value < 0) : "";
        if (has('#') && radix == 10) {
            digits = grouped(digits);
        } else if (has('#') && value != 0) {
            prefix = radix == 16 ? "0x" : "0";
        }
        return inCase(number(prefix, digits, precision < 0));
    }

    private static String grouped(String digits) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < digits.length(); i++) {
            text.append(i > 0 && (digits.length() - i) % 3 == 0 ? "_" : "").append(digits.charAt(i));
        }
        return text.toString();
    }

    private String real(double value) {
        if (letter == 'F' && !Double.isFinite(value)) {
            return padded(Spelling.floatName(value));
        }
        int digits = precision < 0 ? DEFAULT_DECIMALS : precision;
        String text = switch (letter) {
            case 'f' -> Decimals.fixed(value, digits);
            case 'e', 'E' -> Decimals.scientific(value, digits);
            case 'F' -> precision < 0 ? Spelling.usualFloat(value) : Spelling.shortFloat(value, digits);
            default -> Decimals.general(value, digits);
        };
        boolean negative = text.startsWith("-");
        return inCase(number(sign(negative), text.substring(negative ? 1 : 0), true));
    }

    private String sign(boolean negative) {
        if (negative) {
            return "-";
        }
        if (has('+')) {
            return "+";
        }
        return has(' ') ? " " : "";
    }

    private String number(String prefix, String digits, boolean mayFillWithZeros) {
        int zeros = mayFillWithZeros && has('0') && !has('-') ? width - prefix.length() - digits.length() : 0;
        return padded(prefix + "0".repeat(Math.max(0, zeros)) + digits);
    }

    private String padded(String text) {
        String spaces = " ".repeat(Math.max(0, width - text.length()));
        return has('-') ? text + spaces : spaces + text;
    }

    private String inCase(String text) {
        return "XEG".indexOf(letter) >= 0 ? text.toUpperCase(Locale.ROOT) : text;
    }

    private boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }
}
