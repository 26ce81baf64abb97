package grader.exam;

import grader.exercise.ExerciseFiles;
import grader.exercise.Keys;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;

/**
 * The texts of an exam.
 *
 * @param samples the files of the folder that has the exam's name, by relative path
 * @param exercises finds the exercise that an entry names
 */
public record ExamFiles(
        String id,
        String manifest,
        SortedMap<String, String> samples,
        Function<String, Optional<ExerciseFiles>> exercises) {
    Keys keys() {
        return Keys.parse(id + ".yaml", manifest);
    }
}
