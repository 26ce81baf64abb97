package grader.cli;

import grader.exercise.ExerciseShelf;
import grader.grading.Exercise;
import grader.grading.Task;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Prints an exercise as a student gets it, or lists the shipped ones.",
        footer = "%nExample: grader show lazy-trace-generated --student s1024 --lang fr")
final class ShowCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "EXERCISE", description = "A folder, or the id of a shipped exercise.")
    private @Nullable String exercise;

    @Option(names = "--answer", description = "Print only an answer that earns full marks.")
    private boolean answer;

    @Mixin
    private StudentOptions student = new StudentOptions();

    @Override
    public Integer call() {
        if (exercise == null) {
            ExerciseShelf.shipped().exercises().stream().map(Exercise::load).forEach(this::list);
            return Exit.SUCCESS;
        }
        Exercise loaded = Exercise.load(Inputs.exercise(exercise));
        Task task = student.taskOf(loaded);
        if (answer) {
            out().print(task.modelAnswer()
                    .orElseThrow(
                            () -> new WrongCall("the kind " + loaded.kind() + " computes no answer; see its samples")));
        } else {
            show(loaded, task);
        }
        return Exit.SUCCESS;
    }

    private void list(Exercise listed) {
        out().printf(
                        "%-26s %-14s %s%n",
                        listed.id(), listed.kind(), listed.title().in(student.tongue()));
    }

    private void show(Exercise shown, Task task) {
        Stream<String> paragraphs = Stream.of(
                "# " + shown.title().in(student.tongue()) + " (/" + shown.points() + ")",
                shown.statement().in(student.tongue()),
                task.listing()
                        .map(program -> "```\n" + program.strip() + "\n```")
                        .orElse(""),
                task.instructions().in(student.tongue()));
        out().println(printable(
                paragraphs.map(String::strip).filter(text -> !text.isEmpty()).collect(Collectors.joining("\n\n"))));
    }
}
