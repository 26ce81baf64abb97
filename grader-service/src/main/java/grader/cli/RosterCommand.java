package grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import grader.remote.CourseClient;
import grader.sheet.Sheet;
import grader.sheet.SheetFormat;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

@Command(
        name = "roster",
        description =
                "Enrols the people of a CSV or xlsx file, and prints each one's change and invitation link as CSV.",
        footer = "%nExample: grader remote roster class.xlsx > invitations.csv")
final class RosterCommand extends Subcommand {
    private static final List<String> COLUMNS =
            List.of("username", "name", "email", "role", "change", "note", "invitation");

    @Parameters(paramLabel = "FILE", description = "A class list, or an LMS's export.")
    private String file = "";

    @Option(names = "--preview", description = "Only say what would change.")
    private boolean preview;

    @Mixin
    private RemoteOptions remote = new RemoteOptions();

    @Override
    public Integer call() {
        CourseClient client = remote.client();
        JsonNode reply = client.post("/roster?preview=" + preview, RemoteOptions.fileToSend(file));
        List<List<String>> rows = new ArrayList<>(List.of(COLUMNS));
        for (JsonNode person : reply.path("people")) {
            rows.add(COLUMNS.stream()
                    .map(column -> column.equals("invitation")
                            ? client.address(person.path(column).asString(""))
                            : person.path(column).asString(""))
                    .toList());
        }
        out().print(printable(new String(new Sheet(file, rows, SheetFormat.PLAIN_CSV).write(), UTF_8)));
        return Exit.SUCCESS;
    }
}
