package grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import grader.gradescope.GradescopeFiles;
import grader.grading.Result;
import grader.lang.source.Tongue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code check} for a run on Gradescope. */
final class GradescopeOptions {
    static final String VISIBILITY =
            "When Gradescope shows the feedback: visible (default), after_due_date, after_published or hidden.";

    private static final int LARGEST_METADATA = 64 << 20;

    @Option(names = "--gradescope", paramLabel = "FILE", description = "Also write Gradescope's results.json there.")
    private @Nullable Path results;

    @Option(
            names = "--gradescope-metadata",
            paramLabel = "FILE",
            description = "Take the student from this submission_metadata.json.")
    private @Nullable String metadata;

    @Option(names = "--visibility", paramLabel = "WHEN", description = VISIBILITY)
    private GradescopeFiles.Visibility visibility = GradescopeFiles.Visibility.VISIBLE;

    Optional<String> student() {
        return Optional.ofNullable(metadata)
                .map(file -> GradescopeFiles.student(file, Inputs.bytes(file, LARGEST_METADATA)));
    }

    void write(Result result, Tongue tongue) {
        if (results != null) {
            WholeFiles.write(
                    results,
                    file -> Files.write(
                            file,
                            GradescopeFiles.results(result, visibility, tongue).getBytes(UTF_8)));
        }
    }
}
