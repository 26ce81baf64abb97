package grader.cli;

import grader.exam.AnswerFile;
import grader.exam.Exam;
import grader.exam.ExamResult;
import grader.grading.Exercise;
import grader.grading.Task;
import grader.lang.source.Tongue;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say whose variant is meant, and in which tongue to write. */
final class StudentOptions {
    private static final String SECRET_VARIABLE = "GRADER_COURSE_SECRET";

    @Option(
            names = "--student",
            paramLabel = "ID",
            description = "Take this student's variant. The course's secret is read from " + SECRET_VARIABLE + ".")
    private String student = "";

    @Option(names = "--lang", paramLabel = "en|fr", description = "The language of the messages (default: en).")
    private Tongue tongue = Tongue.EN;

    void take(String id) {
        student = id;
    }

    Task taskOf(Exercise exercise) {
        return exercise.taskFor(student, secret());
    }

    ExamResult grade(Exam exam, List<AnswerFile> script) {
        return exam.grade(script, student, secret());
    }

    private String secret() {
        return student.isEmpty() ? "" : courseSecret();
    }

    static String courseSecret() {
        return System.getenv().getOrDefault(SECRET_VARIABLE, "");
    }

    Tongue tongue() {
        return tongue;
    }
}
