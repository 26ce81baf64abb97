package grader.cli;

import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseShelf;
import grader.remote.CourseClient;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

@Command(
        name = "push",
        description = "Publishes exercises in the course, once the service has verified their samples.",
        footer = "%nExample: grader remote push exercises/signs --assignment lab1")
final class PushCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "An exercise's folder, or a folder of them.")
    private Path folder = Path.of("");

    @Option(
            names = "--assignment",
            paramLabel = "ID",
            description = "Also make them the exercises of this assignment, creating it if need be.")
    private @Nullable String assignment;

    @Mixin
    private RemoteOptions remote = new RemoteOptions();

    @Override
    public Integer call() {
        ExerciseShelf shelf = ExerciseShelf.scan(folder);
        if (!shelf.broken().isEmpty()) {
            throw shelf.broken().get(0);
        }
        if (shelf.exercises().isEmpty()) {
            throw new WrongCall("there is no exercise in " + folder);
        }
        CourseClient client = remote.client();
        for (ExerciseFiles files : shelf.exercises()) {
            JsonNode reply =
                    client.put("/exercises/" + CourseClient.escaped(files.id()), Map.of("files", files.files()));
            String change = reply.path("changed").asBoolean(false) ? "published as" : "unchanged at";
            out().println(printable(files.id() + ": " + change + " version "
                    + reply.path("version").asInt(0)));
        }
        if (assignment != null) {
            List<Map<String, String>> exercises = shelf.exercises().stream()
                    .map(files -> Map.of("exercise", files.id()))
                    .toList();
            client.put(RemoteOptions.assignmentPath(assignment), Map.of("exercises", exercises));
            out().println(printable("Exercises in " + assignment + ": " + exercises.size()));
        }
        return Exit.SUCCESS;
    }
}
