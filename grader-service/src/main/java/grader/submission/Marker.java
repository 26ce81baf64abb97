package grader.submission;

import grader.catalog.ExerciseVersion;
import grader.course.Assignment;
import grader.grading.Check;
import grader.grading.Result;
import grader.grading.Status;
import grader.grading.kind.Verdict;
import grader.lang.source.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Grades stored submissions. */
@Service
public class Marker {
    private static final Logger LOG = LoggerFactory.getLogger(Marker.class);
    private static final int RETRIES = 2;
    private static final Text GRADING = new Text("Grading", "Correction");
    private static final Text GRADER_FAULT = new Text(
            "The grader failed on this answer. That is not your fault: the answer is kept for the staff to review.",
            "Le correcteur a échoué sur cette réponse. Vous n’y êtes pour rien : elle est conservée pour être relue.");

    private final SubmissionRepository submissions;
    private final Results results;
    private final Tasks tasks;
    private final AwaitedResults awaited;

    Marker(SubmissionRepository submissions, Results results, Tasks tasks, AwaitedResults awaited) {
        this.submissions = submissions;
        this.results = results;
        this.tasks = tasks;
        this.awaited = awaited;
    }

    /** A job may run twice, but a submission gets one first result. One that was erased meanwhile gets none. */
    void mark(UUID submissionId, int earlierFailures) {
        Optional<Submission> found = submissions.findById(submissionId);
        if (found.isEmpty() || results.current(submissionId).isPresent()) {
            return;
        }
        Submission submission = found.get();
        ExerciseVersion version = submission.exerciseVersion();
        results.addFirst(
                submission, earlierFailures < RETRIES ? gradeOrThrow(submission, version) : grade(submission, version));
        awaited.announce(submissionId);
    }

    /** Stores nothing. A fault of the grader's gives a result that needs review. */
    public Grading grade(Submission submission, ExerciseVersion version) {
        try {
            return gradeOrThrow(submission, version);
        } catch (RuntimeException | Error fault) {
            LOG.error("The grader failed on submission {}, which now needs review", submission.id(), fault);
            BigDecimal points = submission.assignedExercise().pointsFor(version);
            Check note = Check.note(GRADING, Verdict.NEEDS_REVIEW, points, GRADER_FAULT);
            return new Grading(
                    version,
                    new Result(version.exerciseId(), Status.NEEDS_REVIEW, BigDecimal.ZERO, points, List.of(note)),
                    true);
        }
    }

    private Grading gradeOrThrow(Submission submission, ExerciseVersion version) {
        Assignment assignment = submission.assignedExercise().assignment();
        List<String> earlier = submission.assignedExercise().uses().stream()
                .flatMap(exercise -> submissions.findLast(submission.author(), assignment, exercise).stream())
                .map(Submission::answer)
                .toList();
        return new Grading(version, tasks.of(submission, version).grade(submission.answer(), earlier), false);
    }
}
