package grader.cli;

import grader.exam.Exam;
import grader.exam.ExamShelf;
import grader.exercise.ExerciseShelf;
import grader.grading.Exercise;
import grader.grading.Task;
import grader.lang.source.Text;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Prints an exercise or an exam as a student gets it, or lists the shipped ones.",
        footer = "%nExample: grader show lazy-trace-generated --student s1024 --lang fr")
final class ShowCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "EXERCISE|EXAM",
            completionCandidates = ShippedIds.class,
            description = "An exercise's folder, an exam's file, or the id of a shipped one.")
    private @Nullable String exercise;

    @Option(names = "--answer", description = "Print only an answer that earns full marks, or an essay's rubric.")
    private boolean answer;

    @Mixin
    private StudentOptions student = new StudentOptions();

    @Override
    public Integer call() {
        if (exercise == null) {
            ExerciseShelf.shipped().exercises().stream()
                    .map(Exercise::load)
                    .forEach(each -> list(each.id(), each.kind(), each.title()));
            ExamShelf.shipped().stream().map(Exam::load).forEach(exam -> list(exam.id(), "exam", exam.title()));
        } else {
            String name = exercise;
            ExamInputs.exam(name)
                    .map(Exam::load)
                    .ifPresentOrElse(this::show, () -> show(Exercise.load(Inputs.exercise(name))));
        }
        return Exit.SUCCESS;
    }

    private void list(String id, String kind, Text title) {
        out().printf("%-26s %-14s %s%n", id, kind, title.in(student.tongue()));
    }

    private void show(Exercise shown) {
        Task task = student.taskOf(shown);
        if (answer) {
            out().print(key(task)
                    .orElseThrow(
                            () -> new WrongCall("the kind " + shown.kind() + " computes no answer; see its samples")));
        } else {
            out().println(question("# ", shown, shown.points(), task));
        }
    }

    private void show(Exam exam) {
        out().println(printable("# " + exam.title().in(student.tongue())));
        for (Exam.Entry entry : exam.entries()) {
            Task task = student.taskOf(entry.exercise()).worth(entry.points());
            String heading = "\n## Question " + entry.label();
            out().println(
                            answer
                                    ? heading + "\n" + key(task).orElse("").stripTrailing()
                                    : question(heading + ": ", entry.exercise(), entry.points(), task));
        }
    }

    private Optional<String> key(Task task) {
        String rubric = task.rubric().stream()
                .map(criterion ->
                        "- (" + criterion.points() + ") " + criterion.text().in(student.tongue()) + "\n")
                .collect(Collectors.joining());
        return rubric.isEmpty() ? task.modelAnswer() : Optional.of(printable(rubric));
    }

    private String question(String heading, Exercise shown, BigDecimal points, Task task) {
        Stream<String> paragraphs = Stream.of(
                shown.statement().in(student.tongue()),
                task.listing()
                        .map(program -> "```\n" + program.stripTrailing() + "\n```")
                        .orElse(""),
                task.instructions().in(student.tongue()));
        String body =
                paragraphs.map(String::strip).filter(text -> !text.isEmpty()).collect(Collectors.joining("\n\n"));
        return printable(heading + shown.title().in(student.tongue()) + " (/" + points + ")\n\n" + body);
    }
}
