package grader.cli;

import grader.exam.Exam;
import grader.exam.ExamResult;
import grader.grading.Answers;
import grader.grading.Exercise;
import grader.grading.Result;
import grader.grading.ResultJson;
import grader.grading.Task;
import grader.lang.source.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Grades one answer, or one script of an exam.",
        footer = "%nExamples:%n  grader check lazy-trace my-trace.txt --json%n  grader check ens-2012 my-script.txt")
final class CheckCommand extends Subcommand {
    private static final Text PICTURE = new Text("Picture: {0}", "Dessin : {0}");

    @Parameters(
            index = "0",
            paramLabel = "EXERCISE|EXAM",
            completionCandidates = ShippedIds.class,
            description = "An exercise's folder, an exam's file, or the id of a shipped one.")
    private String exercise = "";

    @Parameters(
            index = "1",
            paramLabel = "ANSWER",
            description = "A file, or - for standard input. Or a folder of answers.")
    private String answer = "";

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Option(names = "--pictures", paramLabel = "DIR", description = "Write the feedback's pictures there, as SVG.")
    private @Nullable Path pictures;

    @Mixin
    private StudentOptions student = new StudentOptions();

    @Mixin
    private GradescopeOptions gradescope = new GradescopeOptions();

    @Override
    public Integer call() {
        gradescope.student().ifPresent(student::take);
        Optional<ExamResult> script =
                ExamInputs.exam(exercise).map(Exam::load).map(exam -> student.grade(exam, ExamInputs.script(answer)));
        Result result = script.map(ExamResult::total).orElseGet(this::gradeOneAnswer);
        gradescope.write(result, student.tongue());
        List<Path> written = pictures == null ? List.of() : PictureFiles.write(result, pictures);
        if (json) {
            out().println(ResultJson.write(
                    result, script.map(ExamResult::byQuestion).orElse(Map.of()), student.tongue()));
        } else {
            ResultPrinter printer = new ResultPrinter(out(), student.tongue());
            script.ifPresentOrElse(printer::questions, () -> printer.checks(result.checks(), ""));
            written.forEach(file -> out().println(PICTURE.with(file).in(student.tongue())));
            printer.score(result.exercise(), result);
        }
        return result.hasFullMarks() ? Exit.SUCCESS : Exit.FALLS_SHORT;
    }

    private Result gradeOneAnswer() {
        if (Files.isDirectory(Inputs.path(answer))) {
            ExamResult found = student.grade(ExamInputs.examOrExercise(exercise), ExamInputs.script(answer));
            return found.ofOnlyQuestion();
        }
        Task task = student.taskOf(Exercise.load(Inputs.exercise(exercise)));
        return task.grade(Inputs.bytes(answer, Answers.MAX_BYTES));
    }
}
