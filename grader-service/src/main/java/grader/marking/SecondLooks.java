package grader.marking;

import grader.account.Accounts;
import grader.account.Caller;
import grader.audit.Audit;
import grader.course.AssignedExercise;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.lang.source.Text;
import grader.schedule.Schedules;
import grader.schedule.Terms;
import grader.submission.Attempt;
import grader.submission.Submission;
import grader.web.FormFields;
import grader.web.Refusal;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Takes students' requests for a second look, and staff's replies. */
@Service
class SecondLooks {
    static final int LONGEST_REASON = 2000;
    static final int MOST_PER_EXERCISE = 3;

    private static final Text NOT_YOURS = new Text(
            "Only the student who gave an answer can ask for a second look at it.",
            "Seul l’étudiant qui a donné une réponse peut en demander la relecture.");
    private static final Text NOT_RELEASED = new Text(
            "You can ask for a second look once you have the feedback on this answer.",
            "Vous pourrez demander une relecture quand vous aurez la correction de cette réponse.");
    private static final Text ALREADY_OPEN = new Text(
            "Your request about this answer is waiting for a reply.",
            "Votre demande sur cette réponse est en attente.");
    private static final Text NONE_LEFT = new Text(
                    "You have used all your requests for this exercise ({0}).",
                    "Vous avez utilisé toutes vos demandes pour cet exercice ({0}).")
            .with(MOST_PER_EXERCISE);
    private static final Text ANSWERED = new Text(
            "Replied to a request for a second look at answer `{0}` to `{1}` of `{2}`: {3}",
            "Demande de relecture de la réponse `{0}` à `{1}` dans `{2}` traitée : {3}");

    private final SecondLookRepository looks;
    private final Courses courses;
    private final Schedules schedules;
    private final Accounts accounts;
    private final Audit audit;
    private final Clock clock;

    SecondLooks(
            SecondLookRepository looks,
            Courses courses,
            Schedules schedules,
            Accounts accounts,
            Audit audit,
            Clock clock) {
        this.looks = looks;
        this.courses = courses;
        this.schedules = schedules;
        this.accounts = accounts;
        this.audit = audit;
        this.clock = clock;
    }

    /** Oldest first, as the attempt's reader may see them. The submission's page calls this too. */
    public List<SecondLookView> about(Attempt attempt) {
        return looks.findBySubmissionIdOrderById(attempt.submission().id()).stream()
                .map(look -> look.view(!attempt.withheld()))
                .toList();
    }

    /** Why the caller cannot ask now, if they cannot. */
    Optional<Refusal> obstacle(Caller caller, Attempt attempt) {
        Submission submission = attempt.submission();
        Enrolment reader = courses.enrolment(caller, submission.course().slug());
        if (reader.role().isStaff() || submission.author().id() != caller.accountId()) {
            return Optional.of(new Refusal(HttpStatus.FORBIDDEN, NOT_YOURS));
        }
        Terms terms = schedules.terms(reader, submission.assignedExercise().assignment());
        if (attempt.result() == null || !terms.disclosure().feedback()) {
            return Optional.of(new Refusal(HttpStatus.FORBIDDEN, NOT_RELEASED));
        }
        if (SecondLook.openAmong(looks.findBySubmissionIdOrderById(submission.id()))
                .isPresent()) {
            return Optional.of(new Refusal(HttpStatus.CONFLICT, ALREADY_OPEN));
        }
        if (looks.askedAbout(submission.assignedExercise(), submission.author()) >= MOST_PER_EXERCISE) {
            return Optional.of(new Refusal(HttpStatus.FORBIDDEN, NONE_LEFT));
        }
        return Optional.empty();
    }

    /** Reads the field {@code reason}, and stores nothing if it is wrong. */
    @Transactional
    public Optional<SecondLookView> ask(Caller caller, Attempt attempt, FormFields fields) {
        accounts.lock(attempt.submission().author());
        Optional<Refusal> obstacle = obstacle(caller, attempt);
        if (obstacle.isPresent()) {
            throw obstacle.get();
        }
        String reason = fields.required("reason", LONGEST_REASON);
        if (!fields.isValid()) {
            return Optional.empty();
        }
        SecondLook look = new SecondLook(attempt.submission().id(), reason, clock.instant());
        looks.save(look);
        return Optional.of(look.view(false));
    }

    /** The author must be locked, and have a request open. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void answer(Enrolment staff, Submission submission, String reply) {
        SecondLook.openAmong(looks.findBySubmissionIdOrderById(submission.id()))
                .orElseThrow()
                .answer(reply, clock.instant());
        AssignedExercise exercise = submission.assignedExercise();
        audit.record(
                staff,
                submission.author(),
                ANSWERED.with(
                        submission.id(),
                        exercise.exerciseId(),
                        exercise.assignment().slug(),
                        reply));
    }
}
