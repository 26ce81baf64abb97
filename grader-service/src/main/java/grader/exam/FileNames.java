package grader.exam;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells from a file's name which question it answers. */
final class FileNames {
    private static final Pattern NUMBERED =
            Pattern.compile("(?:^|(?<!\\p{L})(?:question|exercise|exercice|answer|response|r[eé]ponse|exo|ex|q)[ _.-]*)"
                    + "0?(\\d{1,3}(?:[._]\\d{1,2})?[a-z]?)(?![\\p{L}\\d])");

    private FileNames() {}

    /** By a number as in {@code q9.txt} or {@code 09.lazy}, or by the exercise's name as in {@code force.s}. */
    static Optional<Exam.Entry> entryOf(String path, List<Exam.Entry> entries) {
        return stems(path).stream()
                .flatMap(stem -> named(stem, entries).stream())
                .findFirst();
    }

    /** By the exercise's name alone, and not by a number. */
    static boolean namesExercise(String path, Exam.Entry entry) {
        return stems(path).stream().anyMatch(stem -> isNameOf(entry, stem));
    }

    /** The file's name less its extension, and then its folders from the nearest. */
    private static List<String> stems(String path) {
        String name = Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        List<String> parts = new ArrayList<>(
                List.of(name.replaceFirst("(\\.\\p{L}\\w*)+$", "").split("/", -1)));
        Collections.reverse(parts);
        return parts;
    }

    private static Optional<Exam.Entry> named(String stem, List<Exam.Entry> entries) {
        Matcher numbered = NUMBERED.matcher(stem);
        if (numbered.find()) {
            String label = numbered.group(1).replace('_', '.');
            return only(entries, entry -> entry.label().equals(label))
                    .or(() -> only(entries, entry -> label.startsWith(entry.label() + ".") && !stem.contains(".")));
        }
        return only(entries, entry -> isNameOf(entry, stem));
    }

    private static boolean isNameOf(Exam.Entry entry, String stem) {
        String id = entry.exercise().id().toLowerCase(Locale.ROOT);
        return ("-" + id).endsWith("-" + stem.replaceAll("[ _]", "-"));
    }

    private static Optional<Exam.Entry> only(List<Exam.Entry> entries, Predicate<Exam.Entry> fits) {
        List<Exam.Entry> fitting = entries.stream().filter(fits).toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }
}
