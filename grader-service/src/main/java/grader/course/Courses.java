package grader.course;

import grader.account.Account;
import grader.account.Accounts;
import grader.account.Caller;
import grader.catalog.Catalog;
import grader.catalog.ExerciseVersion;
import grader.lang.source.Text;
import grader.text.Folding;
import grader.web.Refusal;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;

/** Finds what is in a course. The way in is the caller's enrolment, so that no route can forget to check it. */
@Service
public class Courses {
    private final EnrolmentRepository enrolments;
    private final AssignmentRepository assignments;
    private final AssignedExerciseRepository assignedExercises;
    private final Catalog catalog;
    private final CourseRepository courses;
    private final Accounts accounts;

    Courses(
            EnrolmentRepository enrolments,
            AssignmentRepository assignments,
            AssignedExerciseRepository assignedExercises,
            Catalog catalog,
            CourseRepository courses,
            Accounts accounts) {
        this.courses = courses;
        this.accounts = accounts;
        this.enrolments = enrolments;
        this.assignments = assignments;
        this.assignedExercises = assignedExercises;
        this.catalog = catalog;
    }

    public Enrolment enrolment(Caller caller, String course) {
        return findEnrolment(caller, course)
                .orElseThrow(() -> Refusal.notFound(new Text("The course `{0}`", "Le cours `{0}`").with(course)));
    }

    /** An administrator has one in every course. */
    public Optional<Enrolment> findEnrolment(Caller caller, String course) {
        return enrolments
                .findByCourseSlugAndAccountId(course, caller.accountId())
                .or(() -> accounts.of(caller)
                        .filter(Account::isAdministrator)
                        .flatMap(administrator -> courses.findBySlug(course)
                                .map(found -> new Enrolment(found, administrator, Role.ADMINISTRATOR))));
    }

    /** All the caller's courses, which for an administrator are all that there are. */
    public Page<Enrolment> enrolments(Caller caller, Pageable page) {
        Optional<Account> administrator = accounts.of(caller).filter(Account::isAdministrator);
        if (administrator.isEmpty()) {
            return enrolments.findByAccountIdOrderByCourseSlug(caller.accountId(), page);
        }
        Map<Long, Enrolment> own =
                enrolments.findByAccountIdOrderByCourseSlug(caller.accountId(), Pageable.unpaged()).stream()
                        .collect(Collectors.toMap(each -> each.course().id(), each -> each));
        return courses.findAllByOrderBySlug(page)
                .map(course ->
                        own.getOrDefault(course.id(), new Enrolment(course, administrator.get(), Role.ADMINISTRATOR)));
    }

    public Assignment assignment(Enrolment enrolment, String slug) {
        return assignments
                .findByCourseAndSlug(enrolment.course(), slug)
                .orElseThrow(() -> Refusal.notFound(new Text("The assignment `{0}`", "Le devoir `{0}`").with(slug)));
    }

    public AssignmentQuestion question(Assignment assignment, String exercise) {
        AssignedExercise assigned = assignedExercises
                .findByAssignmentAndExerciseId(assignment, exercise.replace('\0', '?'))
                .orElseThrow(() -> Refusal.notFound(new Text("The exercise `{0}`", "L’exercice `{0}`").with(exercise)));
        return new AssignmentQuestion(
                assigned, catalog.current(assignment.course().id(), exercise).orElseThrow());
    }

    public Page<AssignmentQuestion> questions(Assignment assignment, Pageable page) {
        Page<AssignedExercise> assigned = assignedExercises.findByAssignmentOrderByOrdinal(assignment, page);
        Map<String, ExerciseVersion> versions = catalog.current(
                assignment.course().id(),
                assigned.map(AssignedExercise::exerciseId).getContent());
        return assigned.map(
                each -> new AssignmentQuestion(each, Objects.requireNonNull(versions.get(each.exerciseId()))));
    }

    /** For staff alone, so that nobody else can learn who is in the course. */
    public Enrolment member(Enrolment staff, String username) {
        staff.requireStaff();
        return enrolments
                .findByCourseAndAccountUsername(
                        staff.course(), Folding.id(username).replace('\0', '?'))
                .orElseThrow(() -> Refusal.notFound(new Text("The student `{0}`", "L’étudiant `{0}`").with(username)));
    }

    /** The class, for its staff alone. */
    public Page<Account> students(Enrolment staff, Pageable page) {
        staff.requireStaff();
        return enrolments
                .findByCourseAndRoleOrderByAccountUsername(staff.course(), Role.STUDENT, page)
                .map(Enrolment::account);
    }
}
