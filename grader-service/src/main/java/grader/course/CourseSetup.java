package grader.course;

import grader.account.Account;
import grader.catalog.ExerciseVersion;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Builds courses. Each step leaves alone what is already there, so it can be repeated. */
@Service
@Transactional
public class CourseSetup {
    private final CourseRepository courses;
    private final EnrolmentRepository enrolments;
    private final AssignmentRepository assignments;
    private final AssignedExerciseRepository assignedExercises;

    CourseSetup(
            CourseRepository courses,
            EnrolmentRepository enrolments,
            AssignmentRepository assignments,
            AssignedExerciseRepository assignedExercises) {
        this.courses = courses;
        this.enrolments = enrolments;
        this.assignments = assignments;
        this.assignedExercises = assignedExercises;
    }

    public Course course(String slug, String title) {
        return courses.findBySlug(slug).orElseGet(() -> courses.save(new Course(slug, title)));
    }

    public Assignment assignment(Course course, String slug, String title) {
        return assignments
                .findByCourseAndSlug(course, slug)
                .orElseGet(() -> assignments.save(new Assignment(course, slug, title)));
    }

    public void enrol(Course course, Account account, Role role) {
        if (enrolments.findByCourseSlugAndAccountId(course.slug(), account.id()).isEmpty()) {
            enrolments.save(new Enrolment(course, account, role));
        }
    }

    /** Unlike the other steps, this one does not look first: the account must not be in the course. */
    public void enrolNewcomer(Course course, Account account, Role role) {
        enrolments.save(new Enrolment(course, account, role));
    }

    /** Puts the exercise last in the assignment. */
    public void assign(Assignment assignment, ExerciseVersion exercise) {
        String exerciseId = exercise.exerciseId();
        if (assignedExercises
                .findByAssignmentAndExerciseId(assignment, exerciseId)
                .isEmpty()) {
            int ordinal = assignedExercises.countByAssignment(assignment) + 1;
            assignedExercises.save(new AssignedExercise(assignment, exerciseId, ordinal));
        }
    }
}
