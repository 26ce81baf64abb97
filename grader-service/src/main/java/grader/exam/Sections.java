package grader.exam;

import grader.lang.source.Pasted;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A text, cut at its headings. */
final class Sections {
    /** A rule, a page number or the title of a part, which may stand between an answer and the next heading. */
    private static final Pattern BETWEEN =
            Pattern.compile("(?i)[-=_*#\\s]*+|#++ .*|[-\\s]*+page \\d++(?: ?(?:/|of|sur) ?\\d++)?[-\\s]*+|"
                    + "[-=_*#(\\s]*+(?:part|partie|problem|problème|probleme|section) (?:\\d++|[ivx]++)\\b.*");

    private static final Pattern UNDERLINE = Pattern.compile("(?:-{3,}+|={3,}+)\\s*+");
    private static final Pattern CONTINUED = Pattern.compile("(?i)\\b(?:suite|continued|cont)\\b");

    private final String file;
    private final List<String> lines;
    private final List<String> labels;
    private final NavigableMap<Integer, Heading> headings = new TreeMap<>();

    /** @param labels those of the exam, in order */
    Sections(AnswerFile file, List<String> labels) {
        this.file = file.name();
        this.labels = labels;
        this.lines = Pasted.lines(file.text()).stream()
                .map(line -> line.strip().startsWith("```") ? "" : line)
                .collect(Collectors.toCollection(ArrayList::new));
        NavigableMap<Integer, Heading> candidates = new TreeMap<>();
        for (int at = 0; at < lines.size(); at++) {
            int number = at;
            Heading.of(lines.get(at)).ifPresent(heading -> candidates.put(number, heading));
        }
        dropTitlesOfParts(candidates);
        Map<String, Heading> firsts = new HashMap<>();
        candidates.forEach((at, heading) -> {
            if (heading.strength() == Heading.Strength.CERTAIN
                    && !isRemark(at, heading, firsts.computeIfAbsent(heading.label(), label -> heading))) {
                headings.put(at, heading);
            }
        });
        admit(candidates, Heading.Strength.MENTION);
        admit(candidates, Heading.Strength.NUMBER);
        headings.keySet().forEach(this::dropUnderline);
    }

    /** "Exercise 2" is the title of a part when "Question 2" is also there. */
    private void dropTitlesOfParts(NavigableMap<Integer, Heading> candidates) {
        Set<String> questions = candidates.values().stream()
                .filter(heading -> heading.strength() == Heading.Strength.CERTAIN && !heading.saysExercise())
                .flatMap(heading -> heading.labels(labels).stream())
                .collect(Collectors.toSet());
        List<Integer> titles = candidates.entrySet().stream()
                .filter(each -> each.getValue().saysExercise()
                        && questions.contains(each.getValue().label())
                        && precedesHeading(each.getKey(), candidates))
                .map(Map.Entry::getKey)
                .toList();
        for (int at : titles) {
            candidates.remove(at);
            lines.set(at, "");
            dropUnderline(at);
        }
    }

    private boolean precedesHeading(int at, NavigableMap<Integer, Heading> candidates) {
        Integer next = candidates.higherKey(at);
        return next != null && lines.subList(at + 1, next).stream().allMatch(BETWEEN.asMatchPredicate());
    }

    /** A comment that names an earlier question, in another style than its heading, belongs to the code around it. */
    private boolean isRemark(int at, Heading heading, Heading first) {
        return heading.isComment()
                && !heading.opening().equals(first.opening())
                && !CONTINUED.matcher(lines.get(at)).find();
    }

    private void dropUnderline(int at) {
        if (at + 1 < lines.size() && UNDERLINE.matcher(lines.get(at + 1)).matches()) {
            lines.set(at + 1, "");
        }
    }

    /**
     * A doubtful heading counts when its question has no other, and falls in order between its neighbours. Among
     * worded headings, a bare number must also stand alone on its line.
     */
    private void admit(NavigableMap<Integer, Heading> candidates, Heading.Strength strength) {
        Set<String> taken = new HashSet<>(labelsFound());
        boolean mustBeAlone = strength == Heading.Strength.NUMBER && !taken.isEmpty();
        candidates.forEach((at, heading) -> {
            int place = labels.indexOf(heading.label());
            boolean inOrder = place > placeOf(headings.lowerEntry(at), -1)
                    && place < placeOf(headings.higherEntry(at), labels.size());
            boolean standsOut = strength == Heading.Strength.MENTION
                    && place >= 0
                    && (at == 0 || lines.get(at - 1).isBlank());
            if (heading.strength() == strength
                    && (inOrder || standsOut)
                    && (!mustBeAlone || heading.rest().isBlank())
                    && taken.add(heading.label())) {
                headings.put(at, heading);
            }
        });
    }

    private int placeOf(Map.@Nullable Entry<Integer, Heading> neighbour, int otherwise) {
        return neighbour == null
                ? otherwise
                : labels.indexOf(neighbour.getValue().label());
    }

    Set<String> labelsFound() {
        return headings.values().stream()
                .flatMap(heading -> heading.labels(labels).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Whether its headings have a word in them, so that they are not the numbers of a list. */
    boolean isWorded() {
        return headings.values().stream().anyMatch(heading -> heading.strength() != Heading.Strength.NUMBER);
    }

    boolean hasPreamble() {
        return lines.subList(0, headings.isEmpty() ? 0 : headings.firstKey()).stream()
                .anyMatch(line -> !line.isBlank());
    }

    Piece whole() {
        return new Piece(file, List.of(String.join("\n", lines)));
    }

    /** All that stands under a label's headings, of which a later one continues an earlier one. */
    Piece under(String label) {
        return new Piece(
                file,
                Stream.of(true, false)
                        .map(withRest -> textUnder(label, withRest))
                        .distinct()
                        .toList());
    }

    private String textUnder(String label, boolean withRest) {
        List<String> kept = new ArrayList<>();
        headings.forEach((at, heading) -> {
            if (heading.labels(labels).contains(label)) {
                int end = Objects.requireNonNullElse(headings.higherKey(at), lines.size());
                while (end > at + 1 && BETWEEN.matcher(lines.get(end - 1)).matches()) {
                    end--;
                }
                kept.addAll(Collections.nCopies(at - kept.size(), ""));
                kept.add(withRest ? heading.rest().strip() : "");
                kept.addAll(lines.subList(at + 1, end));
            }
        });
        return String.join("\n", kept);
    }
}
