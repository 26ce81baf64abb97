package grader.grading.routine;

import static org.assertj.core.api.Assertions.assertThat;

import grader.exercise.ExerciseShelf;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The answers that tests grade. */
final class Answers {
    /** The verdict is {@code right}, or the name of a mistake. */
    record Labelled(String exercise, String name, String verdict, String text) {
        @Override
        public String toString() {
            return exercise + " " + name;
        }
    }

    private Answers() {}

    static String sample(String exercise, String file) {
        return ExerciseShelf.shipped()
                .find(exercise)
                .orElseThrow()
                .text("samples/" + file)
                .orElseThrow();
    }

    static Stream<Labelled> written(String routine) {
        return Stream.of(resource(routine + "-answers.txt").split("\n=== ", -1))
                .skip(1)
                .map(section -> {
                    String[] parts = section.split("[ \n]", 3);
                    return new Labelled("mips-" + routine, parts[0], parts[1], parts[2].replace(" | ", "\n"));
                });
    }

    /** The exercise's plain sample, with the first of each text replaced by the one after it. */
    static Labelled edited(String routine, String name, String verdict, String... edits) {
        String text = sample("mips-" + routine, "plain.s").replaceAll(" +", " ");
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(text).contains(edits[i]);
            String replacement = edits[i + 1].replace(" | ", "\n");
            text = text.replaceFirst(Pattern.quote(edits[i]), Matcher.quoteReplacement(replacement));
        }
        return new Labelled("mips-" + routine, name, verdict, text);
    }

    static String resource(String name) {
        try (InputStream in = Answers.class.getResourceAsStream("/routine/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
