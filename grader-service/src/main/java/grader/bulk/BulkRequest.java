package grader.bulk;

import grader.exam.Exam;
import grader.handin.Origin;
import grader.lang.source.Tongue;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What an instructor asks of a run.
 *
 * @param layout the layout to read, instead of the one that is recognised
 * @param column the roster's column to fill in
 * @param outOf the maximum in the LMS, instead of the roster's
 * @param marks sheets of marks, beside those in the output folder
 * @param zeroMissing whether those who handed in nothing get 0 in the LMS's file
 */
public record BulkRequest(
        Exam exam,
        Path submissions,
        Path out,
        Optional<Origin> layout,
        Optional<Path> roster,
        Optional<String> column,
        Optional<BigDecimal> outOf,
        List<Path> marks,
        boolean zeroMissing,
        Variants variants,
        Tongue tongue) {

    /**
     * Which variant each student had.
     *
     * @param same whether all had the standard one
     * @param column the roster's column with the ids under which they were drawn; by default, the students' names
     */
    public record Variants(boolean same, Optional<String> column, String secret) {}
}
