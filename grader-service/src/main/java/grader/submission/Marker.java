package grader.submission;

import grader.catalog.Catalog;
import grader.catalog.ExerciseVersion;
import grader.grading.Check;
import grader.grading.Exercise;
import grader.grading.Result;
import grader.grading.Status;
import grader.grading.kind.Verdict;
import grader.lang.source.Text;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Grades a stored submission. A job may run twice, but a submission gets one result. */
@Service
class Marker {
    private static final Logger LOG = LoggerFactory.getLogger(Marker.class);
    private static final int RETRIES = 2;
    private static final Text GRADING = new Text("Grading", "Correction");
    private static final Text GRADER_FAULT = new Text(
            "The grader failed on this answer. That is not your fault: the answer is kept for the staff to review.",
            "Le correcteur a échoué sur cette réponse. Vous n’y êtes pour rien : elle est conservée pour être relue.");

    private final SubmissionRepository submissions;
    private final ResultRepository results;
    private final Catalog catalog;
    private final AwaitedResults awaited;
    private final Clock clock;

    Marker(
            SubmissionRepository submissions,
            ResultRepository results,
            Catalog catalog,
            AwaitedResults awaited,
            Clock clock) {
        this.submissions = submissions;
        this.results = results;
        this.catalog = catalog;
        this.awaited = awaited;
        this.clock = clock;
    }

    void mark(UUID submissionId, int earlierFailures) {
        if (results.findResultOf(submissionId).isPresent()) {
            return;
        }
        Submission submission = submissions.findById(submissionId).orElseThrow();
        Result result = grade(submission, earlierFailures);
        results.save(new StoredResult(submission, result, clock.instant()));
        awaited.announce(submissionId);
    }

    private Result grade(Submission submission, int earlierFailures) {
        try {
            Exercise exercise = catalog.load(submission.exerciseVersion());
            return submission.course().taskFor(submission.author(), exercise).grade(submission.answer());
        } catch (RuntimeException | Error fault) {
            if (earlierFailures < RETRIES) {
                throw fault;
            }
            LOG.error("The grader failed on submission {}, which now needs review", submission.id(), fault);
            return needsReview(submission.exerciseVersion());
        }
    }

    private static Result needsReview(ExerciseVersion version) {
        BigDecimal points = version.points();
        Check fault = new Check(GRADING, Verdict.NEEDS_REVIEW, BigDecimal.ZERO, points, null, null, null, GRADER_FAULT);
        return new Result(version.exerciseId(), Status.NEEDS_REVIEW, BigDecimal.ZERO, points, List.of(fault));
    }
}
