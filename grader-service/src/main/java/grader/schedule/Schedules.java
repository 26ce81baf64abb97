package grader.schedule;

import static java.util.stream.Collectors.toMap;

import grader.account.Account;
import grader.course.AssignedExercise;
import grader.course.AssignedExerciseRepository;
import grader.course.Assignment;
import grader.course.Enrolment;
import grader.web.Refusal;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;

/** Works out people's {@link Terms}, by the service's clock. */
@Service
public class Schedules {
    private final ExtensionRepository extensions;
    private final SittingRepository sittings;
    private final AssignedExerciseRepository exercises;
    private final Clock clock;

    Schedules(
            ExtensionRepository extensions,
            SittingRepository sittings,
            AssignedExerciseRepository exercises,
            Clock clock) {
        this.exercises = exercises;
        this.extensions = extensions;
        this.sittings = sittings;
        this.clock = clock;
    }

    public Terms terms(Enrolment enrolment, Assignment assignment) {
        return terms(enrolment, assignment, clock.instant());
    }

    public Terms terms(Enrolment enrolment, Assignment assignment, Instant now) {
        if (enrolment.role().isStaff()) {
            // An assistant here may be a student elsewhere, in an exam that uses the same exercise.
            boolean elsewhere =
                    !sittings.findRunning(enrolment.account().id(), now).isEmpty();
            return new Terms(assignment, null, null, true, elsewhere, false, now);
        }
        return ofStudent(enrolment.account(), assignment, now);
    }

    /** As a student, whatever their place in the course is now. */
    public Terms ofStudent(Account student, Assignment assignment, Instant now) {
        long account = student.id();
        Sitting sitting = assignment.policy().isExam()
                ? sittings.findByAssignmentIdAndAccountId(assignment.id(), account)
                        .orElse(null)
                : null;
        // One who sits two exams at once must not be shut out of both.
        boolean elsewhere = (sitting == null || !sitting.isRunning(now))
                && !sittings.findRunning(account, now).isEmpty();
        Extension extension = extensions
                .findByAssignmentIdAndAccountId(assignment.id(), account)
                .orElse(null);
        return new Terms(assignment, extension, sitting, false, elsewhere, goesOn(assignment, now), now);
    }

    /** The terms of any student of a class, in the same few queries for all of them. */
    public Function<Account, Terms> ofClass(Assignment assignment) {
        Instant now = clock.instant();
        Map<Long, Extension> granted = extensions.findByAssignmentId(assignment.id()).stream()
                .collect(toMap(Extension::accountId, each -> each));
        Map<Long, Sitting> sat =
                sittings.findByAssignmentId(assignment.id()).stream().collect(toMap(Sitting::accountId, each -> each));
        boolean goesOn = goesOn(assignment, now);
        return student ->
                new Terms(assignment, granted.get(student.id()), sat.get(student.id()), false, false, goesOn, now);
    }

    /** Results shown to those who have finished would reach those who have more time. */
    private boolean goesOn(Assignment exam, Instant now) {
        Instant closes = exam.policy().closesAt();
        if (!exam.policy().isExam() || closes == null || !now.isAfter(closes)) {
            return false;
        }
        return sittings.existsByAssignmentIdAndHandedInAtIsNullAndEndsAtGreaterThanEqual(exam.id(), now)
                || extensions.findOfStudentsYetToStart(exam.id()).stream()
                        .map(extension -> new Terms(exam, extension, null, false, false, false, now))
                        .anyMatch(terms -> terms.phase() == Phase.READY);
    }

    /** Whether the student can earn points for this exercise in another assignment, where they have the same variant. */
    public boolean isAtStakeElsewhere(Account student, AssignedExercise exercise) {
        return exercises
                .findByAssignmentCourseAndExerciseIdOrderById(
                        exercise.assignment().course(), exercise.exerciseId())
                .stream()
                .filter(other -> other.id() != exercise.id()
                        && !other.assignment().policy().practice())
                .map(other -> ofStudent(student, other.assignment(), clock.instant()))
                .anyMatch(terms ->
                        terms.phase().takesAnswers() && !terms.disclosure().solutions());
    }

    /** For what is closed to a student while they sit an exam. */
    public void requireNoExam(long accountId) {
        if (!sittings.findRunning(accountId, clock.instant()).isEmpty()) {
            throw new Refusal(HttpStatus.FORBIDDEN, Terms.IN_EXAM);
        }
    }
}
