package grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Exports the grades of an assignment, or each student's totals in the course.",
        footer = "%nExample: grader remote export lab1 --out lab1.xlsx")
final class ExportCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "ASSIGNMENT", description = "The assignment's id.")
    private @Nullable String assignment;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "A .csv or .xlsx file (default: CSV on standard output).")
    private @Nullable Path file;

    @Mixin
    private RemoteOptions remote = new RemoteOptions();

    @Override
    public Integer call() {
        boolean workbook =
                file != null && file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
        String scope = assignment == null ? "" : RemoteOptions.assignmentPath(assignment);
        byte[] sheet = remote.client().download(scope + (workbook ? "/grades.xlsx" : "/grades.csv"));
        if (file == null) {
            out().print(printable(new String(sheet, UTF_8)));
        } else {
            WholeFiles.write(file, aside -> Files.write(aside, sheet));
        }
        return Exit.SUCCESS;
    }
}
