package grader.bulk;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A row of a sheet of marks.
 *
 * @param place its file and row
 * @param question the question's label
 * @param points none while the row is not filled in
 * @param fingerprint of the answer that it was written for; empty in a row that a person added
 */
record ManualMark(
        String place,
        String student,
        String question,
        Optional<BigDecimal> points,
        String comment,
        String fingerprint) {
    boolean isFor(String answerFingerprint) {
        return fingerprint.isEmpty() || fingerprint.equalsIgnoreCase(answerFingerprint);
    }

    boolean isFilled() {
        return points.isPresent() || !comment.isEmpty();
    }
}
