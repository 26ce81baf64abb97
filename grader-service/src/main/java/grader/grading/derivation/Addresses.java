package grader.grading.derivation;

import grader.lang.rules.syntax.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where addresses are integers, a name such as {@code a} gets a number that is far from any other. */
final class Addresses {
    private static final long APART = 731_000;
    private static final long FURTHEST_OFFSET = 1000;
    private static final Pattern NUMBER = Pattern.compile("\\b\\d{6,12}\\b");

    private final List<String> names = new ArrayList<>();

    Term of(String name) {
        if (!names.contains(name)) {
            names.add(name);
        }
        return new Term.Int(BigInteger.valueOf(APART * (names.indexOf(name) + 1)));
    }

    /** The text with the student's names in place of their numbers. */
    String named(String text) {
        return NUMBER.matcher(text).replaceAll(number -> Matcher.quoteReplacement(nameOf(number.group())));
    }

    private String nameOf(String digits) {
        long number = Long.parseLong(digits);
        int index = (int) (number / APART) - 1;
        long offset = number % APART;
        if (index < 0 || index >= names.size() || offset > FURTHEST_OFFSET) {
            return digits;
        }
        return offset == 0 ? names.get(index) : names.get(index) + " + " + offset;
    }
}
