package grader.grading.kind;

import grader.lang.program.Language;
import grader.lang.source.Fault;
import grader.lang.source.Pasted;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Takes away what people put around a program: Markdown's fences, a heading, an explanation below. */
public record Wrapping(Language language) {
    /**
     * Reads the answer, or else what may be the program within it. Lines keep their numbers.
     *
     * @throws Fault the one that the answer gives without its fences, when no reading can be read
     */
    public <T> T read(String answer, Function<String, T> reader) {
        List<String> lines = Pasted.lines(answer).stream()
                .map(line -> line.strip().startsWith("```") ? "" : line)
                .toList();
        int first = indexOf(lines, 0, line -> !line.isBlank());
        int firstCode = indexOf(lines, 0, line -> !line.isBlank() && !startsSentence(line));
        List<Fault> faults = new ArrayList<>();
        for (String text : new LinkedHashSet<>(
                List.of(from(lines, 0, lines.size()), part(lines, first), part(lines, firstCode)))) {
            try {
                return reader.apply(text);
            } catch (Fault fault) {
                faults.add(fault);
            }
        }
        throw faults.get(0);
    }

    private String part(List<String> lines, int start) {
        return from(lines, start, indexOf(lines, start + 1, this::startsSentence));
    }

    private static String from(List<String> lines, int start, int end) {
        return "\n".repeat(start) + String.join("\n", lines.subList(start, end));
    }

    private boolean startsSentence(String line) {
        if (line.isBlank() || !Character.isUpperCase(line.strip().charAt(0))) {
            return false;
        }
        return !language.isLabelledCode(line)
                && !language.isKeyword(line.strip().split("[^\\p{L}_]", 2)[0]);
    }

    private static int indexOf(List<String> lines, int from, Predicate<String> wanted) {
        return IntStream.range(from, lines.size())
                .filter(i -> wanted.test(lines.get(i)))
                .findFirst()
                .orElse(lines.size());
    }
}
