package grader.submission;

import grader.account.Caller;
import grader.course.Assignment;
import grader.course.AssignmentQuestion;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.lang.source.Text;
import grader.schedule.Disclosure;
import grader.schedule.Schedules;
import grader.schedule.Terms;
import grader.text.Folding;
import grader.web.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;

/**
 * The only way by which routes show submissions: each is open to its author and to its course's staff, and its author
 * sees only what is released.
 */
@Service
public class Attempts {
    private final SubmissionRepository submissions;
    private final Results results;
    private final Courses courses;
    private final Schedules schedules;

    Attempts(SubmissionRepository submissions, Results results, Courses courses, Schedules schedules) {
        this.submissions = submissions;
        this.results = results;
        this.courses = courses;
        this.schedules = schedules;
    }

    public Attempt read(Caller caller, String id) {
        Submission submission = parse(id).flatMap(submissions::findById).orElseThrow(Attempts::notFound);
        Enrolment reader = courses.findEnrolment(caller, submission.course().slug())
                .filter(enrolment -> enrolment.role().isStaff() || submission.isBy(caller))
                .orElseThrow(Attempts::notFound);
        Terms terms = schedules.terms(reader, submission.assignedExercise().assignment());
        if (terms.sitsOtherExam()) {
            terms.requireReadable();
        }
        return Attempt.of(submission, results.current(submission.id()), terms.disclosure());
    }

    /** One of the caller's own answers to this question. */
    public Attempt readOwn(Caller caller, AssignmentQuestion question, String id) {
        Attempt attempt = read(caller, id);
        if (!attempt.submission().isBy(caller) || !attempt.submission().answers(question)) {
            throw notFound();
        }
        return attempt;
    }

    /** The caller's own, newest first. */
    public Page<Attempt> own(Caller caller, Pageable page) {
        schedules.requireNoExam(caller.accountId());
        Map<Long, Disclosure> shown = new HashMap<>();
        return withResults(
                submissions.findByAuthorIdOrderByReceivedAtDescIdDesc(caller.accountId(), page),
                assignment -> shown.computeIfAbsent(assignment.id(), first -> disclosure(caller, assignment)));
    }

    /** A student's answers to one question, newest first; the reader's own when no student is named. */
    public Page<Attempt> at(AssignmentQuestion question, Enrolment reader, @Nullable String student, Pageable page) {
        String self = reader.account().username();
        String author = student == null ? self : Folding.id(student);
        if (!author.equals(self)) {
            courses.member(reader, author);
        }
        Disclosure shown =
                schedules.terms(reader, question.assigned().assignment()).disclosure();
        return withResults(
                submissions.findByAuthorUsernameAndAssignedExerciseOrderByReceivedAtDescIdDesc(
                        author, question.assigned(), page),
                assignment -> shown);
    }

    private Disclosure disclosure(Caller caller, Assignment assignment) {
        return courses.findEnrolment(caller, assignment.course().slug())
                .map(enrolment -> schedules.terms(enrolment, assignment).disclosure())
                .orElse(Disclosure.NONE);
    }

    private Page<Attempt> withResults(Page<Submission> page, Function<Assignment, Disclosure> shown) {
        Map<UUID, StoredResult> current =
                results.current(page.map(Submission::id).getContent());
        return page.map(submission -> Attempt.of(
                submission,
                Optional.ofNullable(current.get(submission.id())),
                shown.apply(submission.assignedExercise().assignment())));
    }

    private static Optional<UUID> parse(String id) {
        try {
            return Optional.of(UUID.fromString(id));
        } catch (IllegalArgumentException notAnId) {
            return Optional.empty();
        }
    }

    private static Refusal notFound() {
        return Refusal.notFound(new Text("This submission", "Cette réponse"));
    }
}
