package grader.lang.ocaml.machine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** C's {@code %f}, {@code %e} and {@code %g}, which round the exact value of a float. */
final class Decimals {
    private static final int SMALLEST_FIXED_EXPONENT = -4;
    /** Past this, every digit of a float is 0. */
    private static final int EXACT_DIGITS = 1100;

    private Decimals() {}

    static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return special(value);
        }
        int exact = Math.min(decimals, EXACT_DIGITS);
        BigDecimal rounded = new BigDecimal(Math.abs(value)).setScale(exact, RoundingMode.HALF_EVEN);
        return sign(value) + rounded.toPlainString() + "0".repeat(decimals - exact);
    }

    static String scientific(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return special(value);
        }
        BigDecimal rounded = rounded(value, decimals + 1);
        String digits = rounded.unscaledValue().toString();
        String fraction = digits.substring(1) + "0".repeat(decimals + 1 - digits.length());
        return sign(value) + withExponent(digits.charAt(0), fraction, exponentOf(rounded));
    }

    static String general(double value, int significant) {
        if (!Double.isFinite(value)) {
            return special(value);
        }
        int wanted = Math.max(1, significant);
        BigDecimal rounded = rounded(value, wanted).stripTrailingZeros();
        int exponent = exponentOf(rounded);
        if (exponent >= SMALLEST_FIXED_EXPONENT && exponent < wanted) {
            return sign(value) + rounded.toPlainString();
        }
        String digits = rounded.unscaledValue().toString();
        return sign(value) + withExponent(digits.charAt(0), digits.substring(1), exponent);
    }

    private static BigDecimal rounded(double value, int digits) {
        return new BigDecimal(Math.abs(value)).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static int exponentOf(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }

    private static String withExponent(char first, String fraction, int exponent) {
        String power = (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
        return first + (fraction.isEmpty() ? "" : "." + fraction) + power;
    }

    private static String special(double value) {
        return Double.isNaN(value) ? "nan" : sign(value) + "inf";
    }

    private static String sign(double value) {
        return Math.copySign(1, value) < 0 ? "-" : "";
    }
}
