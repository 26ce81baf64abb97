package grader.mips.machine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes and reads numbers as the C library does for SPIM. */
final class CNumbers {
    private static final int DOUBLE_DIGITS = 18;
    private static final int FLOAT_DECIMALS = 8;
    private static final Pattern FLOAT = Pattern.compile("\\s*+([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)");

    private CNumbers() {}

    /** {@code %.8f}. */
    static String showFloat(float value) {
        if (!Float.isFinite(value)) {
            return special(value);
        }
        return sign(value)
                + new BigDecimal(Math.abs(value))
                        .setScale(FLOAT_DECIMALS, RoundingMode.HALF_EVEN)
                        .toPlainString();
    }

    /** {@code %.18g}. */
    static String showDouble(double value) {
        if (!Double.isFinite(value)) {
            return special(value);
        }
        BigDecimal rounded = new BigDecimal(Math.abs(value))
                .round(new MathContext(DOUBLE_DIGITS, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < DOUBLE_DIGITS) {
            return sign(value) + rounded.toPlainString();
        }
        return sign(value)
                + rounded.scaleByPowerOfTen(-exponent).toPlainString()
                + String.format(Locale.ROOT, "e%+03d", exponent);
    }

    /** The number that a line starts with, or 0. */
    static double readFloat(String line) {
        Matcher number = FLOAT.matcher(line);
        return number.lookingAt() ? Double.parseDouble(number.group(1)) : 0;
    }

    /** The NaN that an x86 processor computes is negative. */
    private static String special(double value) {
        return Double.isNaN(value) ? "-nan" : sign(value) + "inf";
    }

    private static String sign(double value) {
        return Math.copySign(1, value) < 0 ? "-" : "";
    }
}
