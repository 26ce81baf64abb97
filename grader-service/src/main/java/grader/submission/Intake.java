package grader.submission;

import com.github.kagkarlsson.scheduler.Scheduler;
import grader.account.Account;
import grader.account.Accounts;
import grader.course.AssignmentQuestion;
import grader.course.Enrolment;
import grader.grading.Answers;
import grader.lang.source.Text;
import grader.schedule.Reception;
import grader.schedule.Schedules;
import grader.schedule.Terms;
import grader.web.Refusal;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** Receives answers. An answer and the job that grades it are committed together, before anyone is told. */
@Service
public class Intake {
    public static final Text TOO_LONG = new Text(
                    "The answer was not submitted: it is longer than the limit of {0} characters.",
                    "La réponse n’a pas été envoyée : elle dépasse la limite de {0} caractères.")
            .with(Answers.MAX_CHARACTERS);
    private static final Text KEY_REUSED = new Text(
            "This Idempotency-Key was already used for another answer or exercise. Give each submission its own key.",
            "Cette Idempotency-Key a déjà servi pour une autre réponse ou un autre exercice."
                    + " Il en faut une par envoi.");

    private final Accounts accounts;
    private final SubmissionRepository submissions;
    private final ScoredRepository scores;
    private final Schedules schedules;
    private final Tasks tasks;
    private final EntityManager entities;
    private final TransactionTemplate transaction;
    private final Scheduler scheduler;
    private final AwaitedResults awaited;
    private final ApplicationEventPublisher events;
    private final Reception reception;

    Intake(
            Accounts accounts,
            SubmissionRepository submissions,
            ScoredRepository scores,
            Schedules schedules,
            Tasks tasks,
            EntityManager entities,
            TransactionTemplate transaction,
            Scheduler scheduler,
            AwaitedResults awaited,
            ApplicationEventPublisher events,
            Reception reception) {
        this.accounts = accounts;
        this.submissions = submissions;
        this.scores = scores;
        this.schedules = schedules;
        this.tasks = tasks;
        this.entities = entities;
        this.transaction = transaction;
        this.scheduler = scheduler;
        this.awaited = awaited;
        this.events = events;
        this.reception = reception;
    }

    /** Stores the answer if the assignment takes it, or finds it if this key came before; then waits a moment for its result. */
    public Attempt submit(
            Enrolment author, AssignmentQuestion question, String answer, @Nullable String idempotencyKey) {
        if (isTooLong(answer)) {
            throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, TOO_LONG);
        }
        Instant now = reception.receivedAt();
        Submission submission = transaction.execute(status -> storeOnce(author, question, answer, idempotencyKey, now));
        startGrading();
        Optional<StoredResult> result = awaited.await(submission.id());
        return Attempt.of(
                submission,
                result,
                schedules.terms(author, question.assigned().assignment()).disclosure());
    }

    /**
     * Stores an answer whatever the assignment's times and limits, unless it is the student's last one again. Call
     * {@link #startGrading} after the commit.
     */
    @Transactional(propagation = Propagation.MANDATORY)
    public Optional<Submission> record(
            Account author, AssignmentQuestion question, String answer, Channel channel, Instant receivedAt) {
        Account locked = accounts.lock(author);
        if (submissions
                .findLast(locked, question.assigned())
                .filter(last -> last.answer().equals(answer))
                .isPresent()) {
            return Optional.empty();
        }
        return Optional.of(store(locked, question, answer, null, channel, receivedAt));
    }

    /** A job is visible only after its commit. Left alone, the scheduler would not see it before its next poll. */
    public void startGrading() {
        scheduler.triggerCheckForDueExecutions();
    }

    public static boolean isTooLong(String answer) {
        return answer.length() > Answers.MAX_CHARACTERS;
    }

    /** The lock makes one student's answers take turns, so that each sees all that came before it. */
    private Submission storeOnce(
            Enrolment author, AssignmentQuestion question, String answer, @Nullable String key, Instant now) {
        Account locked = accounts.lock(author.account());
        Optional<Submission> earlier =
                key == null ? Optional.empty() : submissions.findByAuthorAndIdempotencyKey(locked, key);
        if (earlier.isPresent()) {
            if (!earlier.get().answers(question) || !earlier.get().answer().equals(answer)) {
                throw new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, KEY_REUSED);
            }
            return earlier.get();
        }
        Terms terms = schedules.terms(author, question.assigned().assignment(), now);
        terms.requireOpen();
        if (AttemptLimits.apply(terms)) {
            AttemptLimits.requireRoom(scores.at(question.assigned(), locked), terms);
        }
        Submission submission = store(locked, question, answer, key, Channel.SENT, now);
        events.publishEvent(new AnswerSent(submission));
        return submission;
    }

    private Submission store(
            Account author,
            AssignmentQuestion question,
            String answer,
            @Nullable String key,
            Channel channel,
            Instant at) {
        Submission submission = new Submission(
                author, question, tasks.variantOf(author, question.assigned()), answer, key, channel, at);
        entities.persist(submission);
        scheduler.scheduleIfNotExists(GradingJob.of(submission));
        return submission;
    }
}
