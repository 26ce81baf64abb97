package grader.gradebook;

import grader.account.Account;
import grader.course.Assignment;
import grader.course.AssignmentQuestion;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.submission.Standing;
import grader.submission.Standings;
import grader.submission.Tally;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;

/** Works out scores, in the same few queries for a class of any size. The best graded answer counts. */
@Service
class Gradebook {
    record Sheet(List<AssignmentQuestion> questions, Page<ScoreRow> rows) {}

    private record Place(long accountId, long assignedExerciseId) {}

    private final Courses courses;
    private final Standings standings;

    Gradebook(Courses courses, Standings standings) {
        this.courses = courses;
        this.standings = standings;
    }

    ScoreRow ownScores(Enrolment enrolment, Assignment assignment) {
        Page<Account> self = new PageImpl<>(List.of(enrolment.account()));
        return sheet(assignment, self).rows().getContent().get(0);
    }

    Sheet classScores(Enrolment staff, Assignment assignment, Pageable page) {
        return sheet(assignment, courses.students(staff, page));
    }

    private Sheet sheet(Assignment assignment, Page<Account> students) {
        List<AssignmentQuestion> questions =
                courses.questions(assignment, Pageable.unpaged()).getContent();
        Map<Place, List<Tally>> known = new HashMap<>();
        for (Tally tally : standings.in(assignment, students.getContent())) {
            known.computeIfAbsent(new Place(tally.accountId(), tally.assignedExerciseId()), place -> new ArrayList<>())
                    .add(tally);
        }
        return new Sheet(questions, students.map(student -> row(student, questions, known)));
    }

    private static ScoreRow row(Account student, List<AssignmentQuestion> questions, Map<Place, List<Tally>> known) {
        List<ScoreRow.Cell> cells = new ArrayList<>();
        for (AssignmentQuestion question : questions) {
            Place place = new Place(student.id(), question.assigned().id());
            Standing standing = Standing.of(
                    known.getOrDefault(place, List.of()), question.version().points());
            cells.add(new ScoreRow.Cell(question, standing));
        }
        return new ScoreRow(student.username(), cells);
    }
}
