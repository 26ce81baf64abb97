package grader.grading;

import grader.exercise.ExerciseFiles;
import grader.exercise.Keys;
import grader.text.Spelling;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An answer that the author provides, with the result that it must get.
 *
 * @param file its name in {@code samples/}
 * @param student whose variant it answers, or empty for the standard one
 * @param mistake the name of a mistake that one of its checks must have
 */
record Sample(String file, String answer, String student, Status status, BigDecimal score, Optional<String> mistake) {
    private static final String FOLDER = "samples/";
    private static final String SCORES = FOLDER + "scores.yaml";

    /** All the samples of an exercise. Every file in the folder must have its score, and every score its file. */
    static List<Sample> of(ExerciseFiles files) {
        List<String> names = files.files().keySet().stream()
                .filter(name -> name.startsWith(FOLDER) && !name.equals(SCORES))
                .map(name -> name.substring(FOLDER.length()))
                .toList();
        if (names.isEmpty() && files.text(SCORES).isEmpty()) {
            return List.of();
        }
        Keys scores = files.keys(SCORES);
        for (String listed : scores.names()) {
            if (!names.contains(listed)) {
                throw scores.broken(listed, "names no text file in " + FOLDER);
            }
        }
        return names.stream()
                .map(name -> read(name, files.text(FOLDER + name).orElseThrow(), scores))
                .toList();
    }

    /** Other samples with full marks may be there to try an odd way of writing. */
    boolean isNamedAsSolution() {
        return Stream.of("solution", "reference", "right").anyMatch(name -> file.startsWith(name + "."));
    }

    private static Sample read(String file, String answer, Keys scores) {
        if (!scores.isMapping(file)) {
            return new Sample(file, answer, "", Status.GRADED, scores.points(file), Optional.empty());
        }
        Keys keys = scores.mapping(file);
        keys.allowOnly(Set.of("score", "status", "student", "mistake"));
        return new Sample(
                file,
                answer,
                keys.has("student") ? keys.text("student") : "",
                keys.has("status") ? keys.choice("status", Spelling.index(List.of(Status.values()))) : Status.GRADED,
                keys.points("score"),
                keys.has("mistake") ? Optional.of(keys.text("mistake")) : Optional.empty());
    }
}
