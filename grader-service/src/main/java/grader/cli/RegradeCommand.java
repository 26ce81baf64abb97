package grader.cli;

import grader.remote.CourseClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

@Command(
        name = "regrade",
        description = "Grades an assignment's answers again by the current versions. Marks by hand stay.",
        footer = "%nExample: grader remote regrade lab1 --only sign-power2 --preview")
final class RegradeCommand extends Subcommand {
    @Parameters(paramLabel = "ASSIGNMENT", description = "The assignment's id.")
    private String assignment = "";

    @Option(names = "--only", paramLabel = "EXERCISE", description = "Only this exercise.")
    private String only = "";

    @Option(names = "--preview", description = "Only say whose score would change.")
    private boolean preview;

    @Mixin
    private RemoteOptions remote = new RemoteOptions();

    @Override
    public Integer call() {
        String path = RemoteOptions.assignmentPath(assignment) + "/regrade?only=" + CourseClient.escaped(only)
                + "&preview=" + preview;
        JsonNode reply = remote.client().post(path, new byte[0]);
        for (JsonNode change : reply.path("changes")) {
            out().println(printable(change.path("student").asString("") + ", "
                    + change.path("exercise").asString("") + ": " + score(change.path("before")) + " -> "
                    + score(change.path("after"))));
        }
        if (reply.path("otherProgram").asInt(0) > 0) {
            err().println("grader: answers that were given to another program than the current one: "
                    + reply.path("otherProgram"));
        }
        out().println((preview ? "Answers to regrade: " : "Answers regraded: ")
                + reply.path("answers").asInt(0) + ". Changes of score: "
                + reply.path("changes").size() + ".");
        return Exit.SUCCESS;
    }

    private static String score(JsonNode score) {
        return score.isNumber() ? score.decimalValue().toPlainString() : "none";
    }
}
