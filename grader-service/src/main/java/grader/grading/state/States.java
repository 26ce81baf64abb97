package grader.grading.state;

import grader.lang.program.Datum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What is done with a state: the content of each named place. */
public final class States {
    private States() {}

    /** As a student would write it. */
    public static String show(Map<String, Datum> state) {
        return state.entrySet().stream()
                .map(place -> place.getKey() + " = " + place.getValue().show())
                .collect(Collectors.joining(", "));
    }

    /** Whether what a student wrote means this content. */
    public static boolean means(Datum written, Datum content) {
        return inTermsOf(written, content).equals(content);
    }

    /** What was written, with 1, 0 and initials as booleans where the content has booleans, and its spelling of words. */
    public static Datum inTermsOf(Datum written, Datum content) {
        if (content instanceof Datum.Bool && (written.equals(Datum.of(0)) || written.equals(Datum.of(1)))) {
            return new Datum.Bool(written.equals(Datum.of(1)));
        }
        if (content instanceof Datum.Bool
                && written instanceof Datum.Word initial
                && initial.text().matches("(?i)[tvf]")) {
            return new Datum.Bool(!initial.text().equalsIgnoreCase("f"));
        }
        if (written instanceof Datum.Word word
                && content instanceof Datum.Word known
                && word.text().equalsIgnoreCase(known.text())) {
            return known;
        }
        if (written instanceof Datum.Sequence mine && content instanceof Datum.Sequence theirs) {
            List<Datum> items = new ArrayList<>(mine.items());
            for (int i = 0; i < Math.min(items.size(), theirs.items().size()); i++) {
                items.set(i, inTermsOf(items.get(i), theirs.items().get(i)));
            }
            return new Datum.Sequence(items);
        }
        return written;
    }

    /** The same stacks, with their tops at the other end. */
    public static Map<String, Datum> reversed(Map<String, Datum> stacks) {
        Map<String, Datum> reversed = new LinkedHashMap<>();
        stacks.forEach((name, stack) -> reversed.put(name, reversed(stack)));
        return reversed;
    }

    private static Datum reversed(Datum stack) {
        if (!(stack instanceof Datum.Sequence sequence)) {
            return stack;
        }
        List<Datum> items = new ArrayList<>();
        sequence.items().forEach(item -> items.add(reversed(item)));
        Collections.reverse(items);
        return new Datum.Sequence(items);
    }
}
