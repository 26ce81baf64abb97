package grader.submission;

import com.github.kagkarlsson.scheduler.Scheduler;
import grader.account.Account;
import grader.account.Accounts;
import grader.course.AssignmentQuestion;
import grader.grading.Answers;
import grader.lang.source.Text;
import grader.web.Refusal;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Receives answers. An answer and the job that grades it are committed together, before anyone is told. */
@Service
class Intake {
    static final Text TOO_LONG = new Text(
                    "The answer was not submitted: it is longer than the limit of {0} characters.",
                    "La réponse n’a pas été envoyée : elle dépasse la limite de {0} caractères.")
            .with(Answers.MAX_CHARACTERS);
    private static final Text KEY_REUSED = new Text(
            "This Idempotency-Key was already used for another answer or exercise. Give each submission its own key.",
            "Cette Idempotency-Key a déjà servi pour une autre réponse ou un autre exercice."
                    + " Il en faut une par envoi.");

    private final Accounts accounts;
    private final SubmissionRepository submissions;
    private final EntityManager entities;
    private final TransactionTemplate transaction;
    private final Scheduler scheduler;
    private final AwaitedResults awaited;
    private final Clock clock;

    Intake(
            Accounts accounts,
            SubmissionRepository submissions,
            EntityManager entities,
            TransactionTemplate transaction,
            Scheduler scheduler,
            AwaitedResults awaited,
            Clock clock) {
        this.accounts = accounts;
        this.submissions = submissions;
        this.entities = entities;
        this.transaction = transaction;
        this.scheduler = scheduler;
        this.awaited = awaited;
        this.clock = clock;
    }

    /** Stores the answer, or finds it if this key came before, then waits a moment for its result. */
    Attempt submit(Account author, AssignmentQuestion question, String answer, @Nullable String idempotencyKey) {
        if (isTooLong(answer)) {
            throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, TOO_LONG);
        }
        Instant now = clock.instant();
        Submission submission = transaction.execute(status -> storeOnce(author, question, answer, idempotencyKey, now));
        // The job is visible only now. Left alone, the scheduler would not see it before its next poll.
        scheduler.triggerCheckForDueExecutions();
        return new Attempt(submission, awaited.await(submission.id()).orElse(null));
    }

    static boolean isTooLong(String answer) {
        return answer.length() > Answers.MAX_CHARACTERS;
    }

    private Submission storeOnce(
            Account author, AssignmentQuestion question, String answer, @Nullable String key, Instant now) {
        Account locked = accounts.lock(author);
        Optional<Submission> earlier =
                key == null ? Optional.empty() : submissions.findByAuthorAndIdempotencyKey(locked, key);
        if (earlier.isPresent()) {
            if (!earlier.get().answers(question) || !earlier.get().answer().equals(answer)) {
                throw new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, KEY_REUSED);
            }
            return earlier.get();
        }
        Submission submission = new Submission(locked, question, answer, key, now);
        entities.persist(submission);
        scheduler.scheduleIfNotExists(GradingJob.of(submission));
        return submission;
    }
}
