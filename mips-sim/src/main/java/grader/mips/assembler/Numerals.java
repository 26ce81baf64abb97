package grader.mips.assembler;

import grader.mips.image.Dialect;
import java.util.OptionalInt;

/** Reads the spelling of numbers. */
final class Numerals {
    private Numerals() {}

    static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    /** Only the low 32 bits count, as in SPIM. A leading zero means octal in MARS alone. */
    static OptionalInt integer(String numeral, Dialect dialect) {
        if (isHexadecimal(numeral)) {
            return digits(numeral, 2, 16);
        }
        if (dialect == Dialect.MARS && numeral.charAt(0) == '0') {
            OptionalInt octal = digits(numeral, 0, 8);
            if (octal.isPresent()) {
                return octal;
            }
        }
        return digits(numeral, 0, 10);
    }

    /** Nothing unless there are digits of that radix, and only those, from that index on. */
    static OptionalInt digits(String numeral, int from, int radix) {
        int value = 0;
        for (int i = from; i < numeral.length(); i++) {
            int digit = numeral.charAt(i) < 0x80 ? Character.digit(numeral.charAt(i), radix) : -1;
            if (digit < 0) {
                return OptionalInt.empty();
            }
            value = value * radix + digit;
        }
        return from < numeral.length() ? OptionalInt.of(value) : OptionalInt.empty();
    }

    /** Whether an integer's numeral passes the range of 32 bits with a sign. */
    static boolean isHuge(String numeral) {
        String real = isHexadecimal(numeral) ? numeral + "p0" : numeral;
        return isDigit(numeral.charAt(0)) && numeral.length() > 9 && Double.parseDouble(real) > Integer.MAX_VALUE;
    }

    static boolean awaitsExponent(String numeral) {
        return !isHexadecimal(numeral) && (numeral.endsWith("e") || numeral.endsWith("E"));
    }

    static boolean isReal(String numeral) {
        try {
            return !Double.isNaN(Double.parseDouble(numeral));
        } catch (NumberFormatException notReal) {
            return false;
        }
    }

    private static boolean isHexadecimal(String numeral) {
        return numeral.startsWith("0x") || numeral.startsWith("0X");
    }
}
