package grader.bulk;

import grader.exam.ExamResult;
import grader.grading.Check;
import grader.grading.Result;
import grader.grading.Status;
import grader.lang.source.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * What one student gets for one question.
 *
 * @param status after a person's mark, if there is one
 * @param why the sentence that says what a person is needed for; empty for a graded answer
 * @param fingerprint tells whether a mark was given to this very answer; empty where none can have been
 * @param manual this answer's row in a sheet of marks
 */
record Grade(ExamResult.Marked marked, Status status, Text why, String fingerprint, Optional<ManualMark> manual) {
    BigDecimal score() {
        return manualScore().orElse(marked.result().score());
    }

    Optional<BigDecimal> manualScore() {
        return manual.flatMap(ManualMark::points);
    }

    String comment() {
        return manual.map(ManualMark::comment).orElse("");
    }

    /** Pictures are the bulk of a result, and only the student's own feedback shows them. */
    Grade withoutPictures() {
        Result result = marked.result();
        if (result.checks().stream().allMatch(check -> check.picture() == null)) {
            return this;
        }
        List<Check> checks = result.checks().stream().map(Check::withoutPicture).toList();
        Result light = new Result(result.exercise(), result.status(), result.score(), result.maxScore(), checks);
        return new Grade(
                new ExamResult.Marked(marked.entry(), marked.file(), marked.answer(), light),
                status,
                why,
                fingerprint,
                manual);
    }
}
