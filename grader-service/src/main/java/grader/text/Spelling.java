package grader.text;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests what a mistyped name was meant to be. */
public final class Spelling {
    private static final int MOST_EDITS = 8;

    private Spelling() {}

    /** The nearest of the known names, whatever its case, if under half of its letters differ. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        LevenshteinDistance distance = new LevenshteinDistance(MOST_EDITS);
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String name : new TreeSet<>(known)) {
            int edits = distance.apply(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
            if (edits >= 0 && edits < least && 2 * edits <= Math.max(name.length(), typed.length())) {
                nearest = name;
                least = edits;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** For authors and operators: the nearest name as a question, or else all the names. */
    public static String hint(String typed, Collection<String> known) {
        return nearest(typed, known)
                .map(name -> "did you mean `" + name + "`?")
                .orElseGet(() -> "the choices are " + String.join(", ", new TreeSet<>(known)));
    }

    /** How files and flags spell a constant: {@code NEEDS_REVIEW} is {@code needs-review}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The names as options to choose from, in the order given. */
    public static Map<String, String> indexNames(List<String> names) {
        Map<String, String> index = new LinkedHashMap<>();
        names.forEach(name -> index.put(name, name));
        return index;
    }

    /** The constants by their spelling, in the order given. */
    public static <E extends Enum<E>> Map<String, E> index(List<E> constants) {
        Map<String, E> index = new LinkedHashMap<>();
        constants.forEach(constant -> index.put(of(constant), constant));
        return index;
    }
}
