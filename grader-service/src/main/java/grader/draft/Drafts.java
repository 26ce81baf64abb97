package grader.draft;

import grader.account.Account;
import grader.account.Accounts;
import grader.course.AssignedExercise;
import grader.course.Assignment;
import grader.course.AssignmentQuestion;
import grader.course.Enrolment;
import grader.grading.Answers;
import grader.lang.source.Text;
import grader.schedule.Reception;
import grader.schedule.Schedules;
import grader.schedule.Sitting;
import grader.schedule.Terms;
import grader.submission.AnswerSent;
import grader.submission.Intake;
import grader.submission.Submission;
import grader.submission.Tasks;
import grader.web.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps drafts. Every change holds its student's lock, as the hand-in of an exam does, so neither misses the other. */
@Service
public class Drafts {
    public static final Text OLD_VARIANT = new Text(
            "This text answers an earlier variant: you have asked for another one since.",
            "Ce texte répond à une variante précédente : vous en avez demandé une autre depuis.");
    public static final Text TOO_LONG = new Text(
                    "The text is longer than the limit of {0} characters.",
                    "Le texte dépasse la limite de {0} caractères.")
            .with(Answers.MAX_CHARACTERS);

    private final DraftRepository drafts;
    private final Accounts accounts;
    private final Schedules schedules;
    private final Tasks tasks;
    private final Reception reception;

    Drafts(DraftRepository drafts, Accounts accounts, Schedules schedules, Tasks tasks, Reception reception) {
        this.drafts = drafts;
        this.accounts = accounts;
        this.schedules = schedules;
        this.tasks = tasks;
        this.reception = reception;
    }

    /** A student's drafts, in the exercises' order. A blank text, or the starter text, is no draft. */
    public List<Draft> of(Account student, Assignment assignment) {
        return drafts.findWork(student.id(), assignment);
    }

    /** One count for each student who has a draft, in one query that reads no text. */
    public List<DraftCount> in(Assignment assignment) {
        return drafts.countWork(assignment);
    }

    /** What was last saved, even if it holds no work. */
    public Optional<Draft> find(Account student, AssignedExercise exercise) {
        return drafts.findByAssignedExerciseIdAndAccountId(exercise.id(), student.id());
    }

    /**
     * Saves an edit while the assignment takes answers. Sending it twice does no harm.
     *
     * @return empty if there was no draft and the edit holds no work
     * @throws StaleDraft if it would replace a text that its author has not seen
     */
    @Transactional
    public Optional<Draft> save(Enrolment author, AssignmentQuestion question, Edit edit) {
        if (Intake.isTooLong(edit.text())) {
            throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, TOO_LONG);
        }
        Instant now = reception.receivedAt();
        Account student = accounts.lock(author.account());
        AssignedExercise exercise = question.assigned();
        Terms terms = schedules.terms(author, exercise.assignment(), now);
        terms.requireOpen();
        if (edit.variant() != tasks.variantOf(student, exercise)) {
            throw new Refusal(HttpStatus.CONFLICT, OLD_VARIANT);
        }
        Draft draft = findOrBegin(student, exercise);
        if (draft.holds(edit.text(), edit.variant())) {
            return Optional.of(draft);
        }
        if (draft.hasWork() && draft.revision() != edit.revision()) {
            throw new StaleDraft(draft);
        }
        boolean isWork = !edit.text().isBlank()
                && !Draft.isSame(
                        edit.text().strip(),
                        tasks.current(student, question).starter().strip());
        if (!isWork && draft.revision() == 0) {
            return Optional.empty();
        }
        draft.write(
                edit.text(),
                question.version(),
                edit.variant(),
                isWork ? Draft.Progress.WRITTEN : Draft.Progress.NOTHING,
                now);
        drafts.save(draft);
        Optional.ofNullable(terms.sitting()).ifPresent(Sitting::awaitCollection);
        return Optional.of(draft);
    }

    /** Otherwise the end of an exam would hand in an older draft over the answer. */
    @EventListener
    void follow(AnswerSent sent) {
        Submission answer = sent.submission();
        Draft draft = findOrBegin(answer.author(), answer.assignedExercise());
        draft.write(
                answer.answer(),
                answer.exerciseVersion(),
                answer.variant(),
                Draft.Progress.SUBMITTED,
                answer.receivedAt());
        drafts.save(draft);
    }

    private Draft findOrBegin(Account student, AssignedExercise exercise) {
        return find(student, exercise).orElseGet(() -> new Draft(exercise, student));
    }
}
