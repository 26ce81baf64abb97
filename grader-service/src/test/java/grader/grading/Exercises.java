package grader.grading;

import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseShelf;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Exercises for tests, made from texts. */
public final class Exercises {
    private Exercises() {}

    /** An exercise whose manifest is {@code keys}, with other files given as name, text, name, text… */
    public static ExerciseFiles files(String keys, String... namesAndTexts) {
        SortedMap<String, String> files = new TreeMap<>(Map.of("exercise.yaml", keys));
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            files.put(namesAndTexts[i], namesAndTexts[i + 1]);
        }
        return new ExerciseFiles("test", files);
    }

    public static Task aboutLazy(String keys, String program) {
        return Exercise.load(files("title: T\nprogram: p.lazy\n" + keys, "p.lazy", program))
                .taskFor("", "");
    }

    public static Task shipped(String id) {
        return Exercise.load(ExerciseShelf.shipped().find(id).orElseThrow()).taskFor("", "");
    }

    /** The status unless it is graded, the score, then the mistakes, as in "4 arithmetic". */
    public static String summary(Result result) {
        Stream<String> status =
                Stream.of(result.status()).filter(each -> each != Status.GRADED).map(Status::label);
        Stream<String> mistakes = result.checks().stream()
                .map(Check::mistake)
                .filter(Objects::nonNull)
                .distinct();
        return Stream.of(status, Stream.of(result.score().toString()), mistakes)
                .flatMap(Function.identity())
                .collect(Collectors.joining(" "));
    }
}
