package grader.lang.sign;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The sign analyses, from the coarsest to the sharpest. */
public enum Analysis {
    /** The argument is Top, a call has its function's sign, and {@code ifzero} joins both branches. */
    BASIC,
    /** Also drops the branch that the condition's sign rules out. */
    BRANCH,
    /** Also keeps a function's signs apart for a negative, a zero and a positive argument. */
    ARGUMENT;

    public static final Analysis SHARPEST = ARGUMENT;

    public static Optional<Analysis> named(String name) {
        return Arrays.stream(values())
                .filter(analysis -> analysis.key().equals(name))
                .findFirst();
    }

    /** Its name in exercises and on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
