package grader.submission;

import grader.catalog.ExerciseVersion;
import grader.grading.Check;
import grader.grading.Result;
import grader.grading.Status;
import grader.grading.kind.Verdict;
import grader.lang.source.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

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
    private final Foundations foundations;
    private final TransactionTemplate transaction;

    Marker(
            SubmissionRepository submissions,
            Results results,
            Tasks tasks,
            AwaitedResults awaited,
            Foundations foundations,
            TransactionTemplate transaction) {
        this.submissions = submissions;
        this.results = results;
        this.tasks = tasks;
        this.awaited = awaited;
        this.foundations = foundations;
        this.transaction = transaction;
    }

    /** A job may run twice, but a submission gets one first result. One that was erased meanwhile gets none. */
    void mark(UUID submissionId, int earlierFailures) {
        Optional<Submission> found = submissions.findById(submissionId);
        if (found.isEmpty() || results.current(submissionId).isPresent()) {
            return;
        }
        Submission submission = found.get();
        ExerciseVersion version = submission.exerciseVersion();
        // These come first, so that a job which is cut short does them again.
        for (Submission later : foundations.over(submission)) {
            results.versionOf(later).ifPresent(gradedBy -> gradeAgain(later, gradedBy));
        }
        settle(
                submission,
                () -> earlierFailures < RETRIES ? gradeOrThrow(submission, version) : grade(submission, version),
                grading -> results.addFirst(submission, grading));
        awaited.announce(submissionId);
    }

    private void gradeAgain(Submission submission, ExerciseVersion version) {
        settle(
                submission,
                () -> grade(submission, version),
                grading -> results.lock(submission)
                        .filter(old ->
                                old.isFrom(version) && !old.grading().result().equals(grading.result()))
                        .ifPresent(old -> results.regrade(submission, grading)));
    }

    /**
     * Grades and stores, and starts again if an answer that it builds on came meanwhile.
     *
     * @param store must lock the author
     */
    private void settle(Submission submission, Supplier<Grading> grade, Consumer<Grading> store) {
        boolean settled = false;
        while (!settled) {
            List<UUID> basis = basisOf(submission);
            Grading grading = grade.get();
            settled = Boolean.TRUE.equals(transaction.execute(status -> {
                store.accept(grading);
                boolean holds = basis.equals(basisOf(submission));
                if (!holds) {
                    status.setRollbackOnly();
                }
                return holds;
            }));
        }
    }

    private List<UUID> basisOf(Submission submission) {
        return foundations.under(submission).stream().map(Submission::id).toList();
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
        List<String> earlier =
                foundations.under(submission).stream().map(Submission::answer).toList();
        Result result = tasks.of(submission, version).grade(submission.answer(), earlier);
        boolean isExam = submission.assignedExercise().assignment().policy().isExam();
        return new Grading(version, isExam ? withNoSecondTry(result) : result, false);
    }

    /** As in a script, points that were lost to a slip of the pen are for a person to decide. */
    private static Result withNoSecondTry(Result result) {
        return result.status() == Status.GRADED && result.hasUnreadPart()
                ? new Result(result.exercise(), Status.NEEDS_REVIEW, result.score(), result.maxScore(), result.checks())
                : result;
    }
}
