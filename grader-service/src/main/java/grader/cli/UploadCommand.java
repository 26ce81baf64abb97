package grader.cli;

import static java.util.stream.Collectors.joining;

import grader.remote.CourseClient;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

@Command(
        name = "upload",
        description = "Stores a class's answers in an assignment. Exits with 1 if some file is not taken.",
        footer = "%nExample: grader remote upload lab1 moodle.zip --preview")
final class UploadCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "ASSIGNMENT", description = "The assignment's id.")
    private String assignment = "";

    @Parameters(index = "1", paramLabel = "FILE", description = "A zip, a tar.gz, or a sheet of form answers.")
    private String file = "";

    @Option(names = "--preview", description = "Only say what would be stored.")
    private boolean preview;

    @Mixin
    private RemoteOptions remote = new RemoteOptions();

    @Override
    public Integer call() {
        String name = CourseClient.escaped(String.valueOf(Inputs.path(file).getFileName()));
        String path = RemoteOptions.assignmentPath(assignment) + "/upload?name=" + name + "&preview=" + preview;
        JsonNode reply = remote.client().post(path, RemoteOptions.fileToSend(file));
        for (JsonNode left : reply.path("left")) {
            String line = Stream.of("student", "file", "reason")
                    .map(field -> left.path(field).asString(""))
                    .filter(text -> !text.isEmpty())
                    .collect(joining(": "));
            err().println(printable("grader: " + line));
        }
        long repeated = reply.path("taken")
                .valueStream()
                .filter(taken -> taken.path("repeated").asBoolean(false))
                .count();
        out().println((preview ? "Answers to store: " : "Answers stored: ")
                + (reply.path("taken").size() - repeated) + ". Already there: " + repeated + ". Files not taken: "
                + reply.path("left").size() + ".");
        return reply.path("left").isEmpty() ? Exit.SUCCESS : Exit.FALLS_SHORT;
    }
}
