package grader.exam;

import grader.exercise.Keys;
import grader.grading.Result;
import grader.grading.Status;
import grader.grading.Verification;
import grader.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Checks an exam against its model scripts, question by question. */
public final class ExamVerification {
    static final String SCORES = "scores.yaml";

    private ExamVerification() {}

    /** Throws a {@link BrokenExercise} for an exam that does not load. */
    public static Verification of(ExamFiles files) {
        Exam exam = Exam.load(files);
        if (files.samples().isEmpty()) {
            return new Verification(0, 1, List.of());
        }
        Keys scores = Keys.parse(files.id() + "/" + SCORES, files.samples().getOrDefault(SCORES, ""));
        Map<String, List<AnswerFile>> scripts = scripts(files);
        scores.allowOnly(scripts.keySet());
        List<String> failures = new ArrayList<>();
        scripts.forEach((name, script) -> {
            Keys expected = scores.mapping(name);
            Map<String, Result> results = exam.grade(script, "", "").byQuestion();
            expected.allowOnly(results.keySet());
            results.forEach((label, result) -> difference(expected, label, result)
                    .ifPresent(
                            reason -> failures.add(files.id() + "/" + name + ", question " + label + ": " + reason)));
        });
        return new Verification(scripts.size(), 1, failures);
    }

    /** A script is a file, or a folder of them. */
    private static Map<String, List<AnswerFile>> scripts(ExamFiles files) {
        Map<String, List<AnswerFile>> scripts = new TreeMap<>();
        files.samples().forEach((path, text) -> {
            String[] scriptAndFile = path.split("/", 2);
            if (!path.equals(SCORES)) {
                scripts.computeIfAbsent(scriptAndFile[0], name -> new ArrayList<>())
                        .add(AnswerFile.of(scriptAndFile[scriptAndFile.length - 1], text));
            }
        });
        return scripts;
    }

    /** What is expected is a score, or the name of a status other than graded. */
    private static Optional<String> difference(Keys expected, String label, Result result) {
        Status status = Spelling.index(List.of(Status.NEEDS_REVIEW, Status.UNREADABLE))
                .getOrDefault(expected.text(label), Status.GRADED);
        boolean agrees = result.status() == status
                && (status != Status.GRADED || result.score().compareTo(expected.points(label)) == 0);
        return agrees
                ? Optional.empty()
                : Optional.of("expected " + expected.text(label) + ", got " + Verification.describe(result));
    }
}
