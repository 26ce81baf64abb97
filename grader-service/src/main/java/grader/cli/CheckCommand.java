package grader.cli;

import grader.grading.Answers;
import grader.grading.Check;
import grader.grading.Exercise;
import grader.grading.Result;
import grader.grading.ResultJson;
import grader.grading.Task;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Grades one answer.",
        footer = "%nExample: grader check lazy-trace my-trace.txt --json")
final class CheckCommand extends Subcommand {
    private static final Text NEEDS_REVIEW = new Text(" so far; a person must look", " pour l'instant ; à examiner");
    private static final Text UNREADABLE = new Text("; the answer could not be read", " ; la réponse est illisible");
    private static final Text PICTURE = new Text("Picture: {0}", "Dessin : {0}");
    private static final Text LINE = new Text(", line {0}", ", ligne {0}");

    @Parameters(index = "0", paramLabel = "EXERCISE", description = "A folder, or the id of a shipped exercise.")
    private String exercise = "";

    @Parameters(index = "1", paramLabel = "ANSWER", description = "A file, or - for standard input.")
    private String answer = "";

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Option(names = "--pictures", paramLabel = "DIR", description = "Write the feedback's pictures there, as SVG.")
    private @Nullable Path pictures;

    @Mixin
    private StudentOptions student = new StudentOptions();

    @Override
    public Integer call() {
        Task task = student.taskOf(Exercise.load(Inputs.exercise(exercise)));
        Result result = task.grade(Inputs.bytes(answer, Answers.MAX_BYTES));
        List<Path> written = pictures == null ? List.of() : PictureFiles.write(result, pictures);
        if (json) {
            out().println(ResultJson.write(result, student.tongue()));
        } else {
            result.checks().forEach(check -> out().println(printable(describe(check))));
            written.forEach(file -> out().println(PICTURE.with(file).in(student.tongue())));
            out().println(result.exercise() + ": " + result.score() + "/" + result.maxScore() + remark(result));
        }
        return result.hasFullMarks() ? Exit.SUCCESS : Exit.FALLS_SHORT;
    }

    private String describe(Check check) {
        Tongue tongue = student.tongue();
        String sign = switch (check.verdict()) {
            case RIGHT -> "✓ ";
            case PARTIAL -> "~ ";
            case WRONG, UNREADABLE -> "✗ ";
            case NEEDS_REVIEW -> "? ";
        };
        String line = check.line() == null || check.column() != null
                ? ""
                : LINE.with(check.line()).in(tongue);
        String points = " (" + check.score() + "/" + check.maxScore() + "): ";
        return sign + check.name().in(tongue) + line + points + check.message().in(tongue);
    }

    private String remark(Result result) {
        return switch (result.status()) {
            case GRADED -> "";
            case UNREADABLE -> UNREADABLE.in(student.tongue());
            case NEEDS_REVIEW -> NEEDS_REVIEW.in(student.tongue());
        };
    }
}
