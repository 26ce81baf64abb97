package grader.cli;

import grader.bulk.BulkRequest;
import grader.bulk.BulkRun;
import grader.bulk.Summary;
import grader.handin.Origin;
import grader.lang.source.Tongue;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "grade",
        sortOptions = false,
        description = "Grades a whole class, from a folder, an LMS's download or a sheet of form answers.",
        footer = {
            "%nWrites grades.csv, report.html, feedback/, marks.csv (to fill in; never overwritten), and for an LMS its import file and feedback.zip.",
            "%nExamples:",
            "  grader grade mips-force answers/ --out results",
            "  grader grade mips-force moodle.zip --roster worksheet.csv --out results",
            "  grader grade ens-2012 form.xlsx --lang fr --out results"
        })
final class GradeCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "EXERCISE|EXAM",
            completionCandidates = ShippedIds.class,
            description = "An exercise's folder, an exam's file, or the id of a shipped one.")
    private String exercise = "";

    @Parameters(
            index = "1",
            paramLabel = "SUBMISSIONS",
            description = "A folder, a zip, a tar.gz, a CSV or an xlsx file.")
    private Path submissions = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write the results.")
    private Path out = Path.of("");

    @Option(
            names = "--roster",
            paramLabel = "FILE",
            description = "The grade sheet that the LMS exports, or any class list, to fill in.")
    private @Nullable Path roster;

    @Option(names = "--column", paramLabel = "NAME", description = "The roster's column for the grades.")
    private @Nullable String column;

    @Option(
            names = "--out-of",
            paramLabel = "N",
            description = "Scale the LMS's grades to this maximum (default: the roster's).")
    private @Nullable BigDecimal outOf;

    @Option(
            names = "--zero-missing",
            description = "Give 0 to those on the roster who handed in nothing and have no grade.")
    private boolean zeroMissing;

    @Option(
            names = "--marks",
            paramLabel = "FILE",
            description = "A sheet of marks, beside those in DIR; may be repeated.")
    private List<Path> marks = new ArrayList<>();

    @Option(
            names = "--layout",
            paramLabel = "NAME",
            description = "plain, moodle, canvas, blackboard, brightspace or form (default: recognised).")
    private @Nullable Origin layout;

    @Option(names = "--same-variant", description = "Every student had the standard variant.")
    private boolean sameVariant;

    @Option(
            names = "--variant-column",
            paramLabel = "NAME",
            description = "The roster's column with the ids that variants were drawn for.")
    private @Nullable String variantColumn;

    @Option(
            names = "--lang",
            paramLabel = "en|fr",
            description = "The language of the feedback and the report (default: en).")
    private Tongue tongue = Tongue.EN;

    @Override
    public Integer call() {
        Summary summary;
        try (TerminalProgress progress = new TerminalProgress(streams())) {
            summary = BulkRun.run(request(), progress);
        } catch (IOException failure) {
            throw new WrongCall("cannot write in " + out + ": " + Inputs.reason(failure));
        }
        summary.warnings().forEach(line -> err().println(printable("grader: " + line)));
        summary.lines().forEach(line -> out().println(printable(line)));
        return Exit.SUCCESS;
    }

    private BulkRequest request() {
        if (Files.isRegularFile(out)) {
            throw new WrongCall("--out names a folder, and " + out + " is a file");
        }
        if (roster == null && (variantColumn != null || zeroMissing)) {
            throw new WrongCall("--variant-column and --zero-missing need --roster");
        }
        if (outOf != null
                && (outOf.compareTo(BigDecimal.ONE) < 0 || outOf.compareTo(BigDecimal.valueOf(1_000_000)) > 0)) {
            throw new WrongCall("--out-of goes from 1 to 1000000");
        }
        return new BulkRequest(
                ExamInputs.examOrExercise(exercise),
                submissions,
                out,
                Optional.ofNullable(layout),
                Optional.ofNullable(roster),
                Optional.ofNullable(column),
                Optional.ofNullable(outOf),
                marks,
                zeroMissing,
                new BulkRequest.Variants(
                        sameVariant, Optional.ofNullable(variantColumn), StudentOptions.courseSecret()),
                tongue);
    }
}
