package grader.grading;

import grader.exercise.ExerciseFiles;
import grader.grading.kind.Verdict;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * What came of checking an exercise against its samples and its own computed keys.
 *
 * @param variants how many different programs the students who were tried got
 */
public record Verification(int samples, int variants, List<String> failures) {
    private static final int STUDENTS_TRIED = 25;

    public Verification {
        failures = List.copyOf(failures);
    }

    /** Throws a {@link BrokenExercise} for an exercise that does not load. */
    public static Verification of(ExerciseFiles files) {
        Exercise exercise = Exercise.load(files);
        List<Sample> samples = Sample.of(files);
        List<String> failures = new ArrayList<>();
        Set<Text> checks = new HashSet<>();
        for (Sample sample : samples) {
            Result result = exercise.taskFor(sample.student(), "").grade(sample.answer());
            result.checks().forEach(check -> checks.add(check.name()));
            difference(sample, result)
                    .ifPresent(reason -> failures.add(files.place("samples/" + sample.file()) + ": " + reason));
        }
        Task standard = exercise.taskFor("", "");
        standard.modelAnswer()
                .ifPresent(model -> standard.grade(model).checks().forEach(check -> checks.add(check.name())));
        // A misspelt name would show students what was meant to be hidden.
        for (String name : HiddenChecks.read(files.keys(ExerciseFiles.MANIFEST)).names()) {
            if (checks.stream().noneMatch(check -> HiddenChecks.fits(name, check))) {
                failures.add(files.place(ExerciseFiles.MANIFEST) + ": `hidden` lists `" + name
                        + "`, but no sample has a check of that name");
            }
        }
        Set<Optional<String>> programs = new HashSet<>();
        for (int number = 1; number <= (exercise.varies() ? STUDENTS_TRIED : 1); number++) {
            Task task = exercise.taskFor("student" + number, "");
            programs.add(task.program());
            if (task.modelAnswer()
                    .filter(model -> !task.grade(model).hasFullMarks())
                    .isPresent()) {
                failures.add(exercise.id() + ": the computed key does not get full marks for student" + number);
            }
        }
        if (exercise.varies() && programs.size() == 1) {
            failures.add(exercise.id() + ": all of " + STUDENTS_TRIED + " students get the same variant");
        }
        return new Verification(samples.size(), programs.size(), failures);
    }

    /** The score, the status, and the first check that is not right. */
    public static String describe(Result result) {
        return result.score() + " (" + result.status().label() + ")" + firstLoss(result);
    }

    private static String firstLoss(Result result) {
        return result.checks().stream()
                .filter(check -> check.verdict() != Verdict.RIGHT)
                .findFirst()
                .map(check -> "; " + check.name().en() + ": " + check.message().en())
                .orElse("");
    }

    private static Optional<String> difference(Sample sample, Result result) {
        if (result.status() != sample.status() || result.score().compareTo(sample.score()) != 0) {
            return Optional.of(
                    "expected " + sample.score() + " (" + sample.status().label() + "), got " + describe(result));
        }
        List<String> mistakes = result.checks().stream()
                .map(Check::mistake)
                .filter(Objects::nonNull)
                .toList();
        return sample.mistake()
                .filter(mistake -> !mistakes.contains(mistake))
                .map(mistake -> "expected the mistake " + mistake + ", got " + mistakes);
    }
}
