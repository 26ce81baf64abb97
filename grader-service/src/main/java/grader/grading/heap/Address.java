package grader.grading.heap;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place as the student calls it: {@code b1}, {@code a+2}, or a number, whose base is empty. */
record Address(String base, long offset) {
    private static final Pattern NUMBERED = Pattern.compile("(\\D++)(\\d{1,9})");

    static Address named(String name) {
        return new Address(name, 0);
    }

    static Address numeric(long number) {
        return new Address("", number);
    }

    boolean isNumeric() {
        return base.isEmpty();
    }

    Address plus(long cells) {
        return new Address(base, offset + cells);
    }

    /** {@code a2} for {@code a1}. */
    Optional<Address> nextByName() {
        Matcher numbered = NUMBERED.matcher(base);
        return offset == 0 && numbered.matches()
                ? Optional.of(named(numbered.group(1) + (Integer.parseInt(numbered.group(2)) + 1)))
                : Optional.empty();
    }

    /** The same for all spellings of a name, such as {@code Rx} and {@code r_x}. */
    Address folded() {
        return new Address(base.toLowerCase(Locale.ROOT).replaceAll("(?<=.)_", ""), offset);
    }

    String show() {
        if (isNumeric()) {
            return "@" + offset;
        }
        return offset == 0 ? base : base + "+" + offset;
    }
}
