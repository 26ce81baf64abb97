package grader.gradebook;

import static java.util.stream.Collectors.groupingBy;

import grader.account.Account;
import grader.course.AssignmentRepository;
import grader.course.Courses;
import grader.course.Enrolment;
import java.util.List;
import java.util.Map;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;

/** Each student's total on each assignment of a course. */
@Service
class CourseScores {
    /** One student's rows, in the order of the assignments. */
    record Totals(Account account, List<ScoreRow> assignments) {}

    record Book(List<Gradebook.Scores> assignments, Page<Totals> students) {}

    private final Courses courses;
    private final AssignmentRepository assignments;
    private final Gradebook gradebook;

    CourseScores(Courses courses, AssignmentRepository assignments, Gradebook gradebook) {
        this.courses = courses;
        this.assignments = assignments;
        this.gradebook = gradebook;
    }

    Book of(Enrolment staff, Pageable page) {
        List<Gradebook.Scores> all = assignments.findByCourseOrderById(staff.course(), Pageable.unpaged()).stream()
                .map(assignment -> gradebook.classScores(staff, assignment, page))
                .toList();
        Map<Long, List<ScoreRow>> byStudent = all.stream()
                .flatMap(scores -> scores.rows().stream())
                .collect(groupingBy(row -> row.account().id()));
        // One who joined or left between two queries would have their scores in the wrong columns.
        return new Book(all, courses.students(staff, page).map(student -> {
            List<ScoreRow> rows = byStudent.getOrDefault(student.id(), List.of());
            return new Totals(student, rows.size() == all.size() ? rows : List.of());
        }));
    }
}
