package grader.grading.witness;

import grader.lang.source.Pasted;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes away what people put around a program: Markdown's fences, a heading, an explanation below. */
final class Wrapping {
    private Wrapping() {}

    /** The answer, then what may be the program within it. Lines keep their numbers. */
    static List<String> readingsOf(String answer) {
        List<String> lines = Pasted.lines(answer).stream()
                .map(line -> line.strip().startsWith("```") ? "" : line)
                .toList();
        int first = indexOf(lines, 0, line -> !line.isBlank());
        int firstCode = indexOf(lines, 0, line -> !line.isBlank() && !startsSentence(line));
        return Stream.of(answer, from(lines, first), from(lines, firstCode))
                .distinct()
                .toList();
    }

    private static String from(List<String> lines, int start) {
        int end = indexOf(lines, start + 1, Wrapping::startsSentence);
        return "\n".repeat(start) + String.join("\n", lines.subList(start, end));
    }

    private static boolean startsSentence(String line) {
        return !line.isBlank() && Character.isUpperCase(line.strip().charAt(0));
    }

    private static int indexOf(List<String> lines, int from, Predicate<String> wanted) {
        return IntStream.range(from, lines.size())
                .filter(i -> wanted.test(lines.get(i)))
                .findFirst()
                .orElse(lines.size());
    }
}
