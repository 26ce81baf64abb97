package grader.grading.state;

import grader.lang.program.Stepwise;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The places of one program's states, under the names that students give them. */
public record PlaceNames(Stepwise.Places kind, List<String> names) {
    /** The course writes ζv and ζr, and others Sv and Sr. */
    private static final Pattern STACK_PREFIX = Pattern.compile("^(ζ|zeta|z|s(?=_?.$)|pile|stack(?=.))_?");

    private static final Pattern REFERENCE_PREFIX = Pattern.compile("^(ref|r)_?");

    Optional<String> find(String written) {
        if (names.contains(written)) {
            return Optional.of(written);
        }
        String lower = written.toLowerCase(Locale.ROOT);
        return only(name -> name.equalsIgnoreCase(written)).or(() -> switch (kind) {
            case VARIABLES -> Optional.empty();
            case REFERENCES -> only(REFERENCE_PREFIX.matcher(lower).replaceFirst("")::equalsIgnoreCase);
            case STACKS -> stack(STACK_PREFIX.matcher(lower).replaceFirst(""));
        });
    }

    /** By its initial, or by the first three letters of its name, which French shares. */
    private Optional<String> stack(String written) {
        String start = written.replace('é', 'e').substring(0, Math.min(3, written.length()));
        return start.isEmpty() ? Optional.empty() : only(name -> name.startsWith(start));
    }

    private Optional<String> only(Predicate<String> fits) {
        List<String> fitting = names.stream().filter(fits).toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }
}
