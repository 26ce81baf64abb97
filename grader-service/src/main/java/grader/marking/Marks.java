package grader.marking;

import grader.account.Account;
import grader.account.Accounts;
import grader.audit.Audit;
import grader.course.AssignedExercise;
import grader.course.Enrolment;
import grader.grading.Result;
import grader.grading.Status;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.submission.Batches;
import grader.submission.HandMark;
import grader.submission.Results;
import grader.submission.StoredResult;
import grader.submission.Submission;
import grader.submission.SubmissionRepository;
import grader.web.Display;
import grader.web.FormFields;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.persistence.EntityManager;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Gives, changes and withdraws marks, on one answer or on all that are identical to it. */
@Service
class Marks {
    private static final Text MARKED = new Text(
            "Marked answer `{0}` to `{1}` of `{2}`: {3}. Before: {4}.",
            "Réponse `{0}` à `{1}` dans `{2}` notée : {3}. Avant : {4}.");
    private static final Text WITHDRAWN = new Text(
            "Withdrew the mark on answer `{0}` to `{1}` of `{2}`. Now: {3}. Before: {4}.",
            "Note de la réponse `{0}` à `{1}` dans `{2}` retirée. Désormais : {3}. Avant : {4}.");
    private static final Text BY_PERSON = new Text("{0} by {1}", "{0} par {1}");
    private static final Text COMMENTED = new Text("{0}, “{1}”", "{0}, « {1} »");
    private static final Text BY_MACHINE = new Text("{0} by the machine", "{0} par la machine");
    private static final Text NO_SCORE = new Text("no score", "pas de note");

    /**
     * What was done.
     *
     * @param changed how many answers got the mark, or lost it
     * @param kept how many identical answers were left with a mark of their own
     */
    @Schema(name = "MarkOutcome")
    record Outcome(int changed, int kept) {}

    private final SubmissionRepository submissions;
    private final Results results;
    private final MarkNoteRepository notes;
    private final SecondLookRepository looks;
    private final SecondLooks secondLooks;
    private final Accounts accounts;
    private final Audit audit;
    private final EntityManager entities;

    Marks(
            SubmissionRepository submissions,
            Results results,
            MarkNoteRepository notes,
            SecondLookRepository looks,
            SecondLooks secondLooks,
            Accounts accounts,
            Audit audit,
            EntityManager entities) {
        this.submissions = submissions;
        this.results = results;
        this.notes = notes;
        this.looks = looks;
        this.secondLooks = secondLooks;
        this.accounts = accounts;
        this.audit = audit;
        this.entities = entities;
    }

    /**
     * Stores the {@link Decision} in these fields, or nothing if one is wrong.
     *
     * @throws StaleCase if their stamp is not the answer's
     */
    @Transactional
    public Outcome give(Enrolment staff, Case opened, FormFields fields) {
        Decision decision = Decision.read(fields, opened, staff.account().username());
        GivenMark mark = decision.mark();
        if (!fields.typed(Decision.STAMP).equals(opened.stamp())) {
            return repeated(opened, decision, fields);
        }
        if (!fields.isValid()) {
            return new Outcome(0, 0);
        }
        boolean together = mark != null && fields.ticked(Decision.TOGETHER);
        List<Submission> followers = lock(opened, together);
        if (opened.awaitsReply()) {
            secondLooks.answer(staff, opened.submission(), decision.reply());
        }
        if (mark == null || (mark.saysTheSameAs(opened.mark()) && followers.isEmpty())) {
            return new Outcome(0, 0);
        }
        UUID batch = UUID.randomUUID();
        HandMark given = new HandMark(mark.score(), opened.question().points(), mark.comment(), mark.marker());
        return apply(opened, followers, together, (submission, before) -> {
            results.mark(submission, given);
            notes.save(new MarkNote(submission.id(), batch, opened.question().version(), mark.ticks()));
            log(staff, submission, MARKED, before, given);
            return true;
        });
    }

    /**
     * Gives the answer back to the machine, or to the queue.
     *
     * @throws StaleCase if the stamp in these fields is not the answer's
     */
    @Transactional
    public Outcome withdraw(Enrolment staff, Case opened, FormFields fields) {
        if (!fields.typed(Decision.STAMP).equals(opened.stamp())) {
            throw new StaleCase();
        }
        boolean together = fields.ticked(Decision.TOGETHER);
        return apply(opened, lock(opened, together), together, (submission, before) -> {
            if (before.mark() == null) {
                return false;
            }
            results.mark(submission, null);
            notes.deleteById(submission.id());
            log(staff, submission, WITHDRAWN, before, null);
            return true;
        });
    }

    /** A form that is sent twice finds its own mark there, which is no conflict. */
    private static Outcome repeated(Case opened, Decision decision, FormFields fields) {
        GivenMark mark = decision.mark();
        GivenMark found = opened.mark();
        boolean together = fields.ticked(Decision.TOGETHER);
        boolean isThere = mark != null
                && found != null
                && mark.saysTheSameAs(found)
                && mark.marker().equals(found.marker());
        boolean moreToDo = opened.awaitsReply()
                || (together
                        && opened.queue().followersOf(opened.id()).stream().anyMatch(QueuedAnswer::takesGroupMark));
        if (!fields.isValid() || !isThere || moreToDo) {
            throw new StaleCase();
        }
        return new Outcome(0, together ? opened.markedApart() : 0);
    }

    /** Locks the authors in one order, so that two markers cannot wait for each other, and returns the followers. */
    private List<Submission> lock(Case opened, boolean together) {
        List<UUID> ids = together
                ? opened.queue().followersOf(opened.id()).stream()
                        .map(QueuedAnswer::id)
                        .toList()
                : List.of();
        List<Submission> followers = Batches.of(ids).stream()
                .flatMap(batch -> submissions.findByIdIn(batch).stream())
                .toList();
        entities.clear();
        Stream.concat(Stream.of(opened.submission()), followers.stream())
                .map(Submission::author)
                .sorted(Comparator.comparingLong(Account::id))
                .forEach(author -> entities.detach(accounts.lock(author)));
        StoredResult current = results.lock(opened.submission()).orElseThrow(StaleCase::new);
        if (!Case.stamp(current, opened.question(), looks.findBySubmissionIdOrderById(opened.id()))
                .equals(opened.stamp())) {
            throw new StaleCase();
        }
        return followers;
    }

    /** Each follower is looked at again, since it may have been marked before its author was locked. */
    private Outcome apply(
            Case opened, List<Submission> followers, boolean together, BiPredicate<Submission, StoredResult> change) {
        Optional<UUID> batch = notes.findById(opened.id()).map(MarkNote::batch);
        int changed = change.test(
                        opened.submission(), results.lock(opened.submission()).orElseThrow())
                ? 1
                : 0;
        int kept = together ? opened.markedApart() : 0;
        for (Submission follower : followers) {
            StoredResult current = results.lock(follower).orElseThrow(StaleCase::new);
            boolean waits = current.result().status() != Status.GRADED;
            boolean sharesMark = batch.isPresent()
                    && batch.equals(notes.findById(follower.id()).map(MarkNote::batch));
            if (waits || sharesMark) {
                changed += change.test(follower, current) ? 1 : 0;
            } else if (current.mark() != null) {
                kept++;
            }
            // Or else each query would look through all that the earlier ones have loaded.
            entities.flush();
            entities.clear();
        }
        return new Outcome(changed, kept);
    }

    private void log(
            Enrolment staff, Submission submission, Text sentence, StoredResult before, @Nullable HandMark after) {
        AssignedExercise exercise = submission.assignedExercise();
        Result machine = before.grading().result();
        Text change = sentence.with(
                submission.id(),
                exercise.exerciseId(),
                exercise.assignment().slug(),
                describe(machine, after),
                describe(machine, before.mark()));
        audit.record(staff, submission.author(), change);
    }

    private static Text describe(Result machine, @Nullable HandMark mark) {
        if (mark == null) {
            return machine.status() == Status.GRADED
                    ? BY_MACHINE.with(fraction(machine.score(), machine.maxScore()))
                    : NO_SCORE;
        }
        Text score = BY_PERSON.with(fraction(mark.score(), mark.outOf()), mark.marker());
        return mark.comment().isEmpty() ? score : COMMENTED.with(score, mark.comment());
    }

    private static Text fraction(BigDecimal score, BigDecimal outOf) {
        return new Text(new Display(Tongue.EN).score(score, outOf), new Display(Tongue.FR).score(score, outOf));
    }
}
