package grader.gradebook;

import static java.util.stream.Collectors.groupingBy;

import grader.account.Account;
import grader.course.Assignment;
import grader.course.AssignmentQuestion;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.schedule.Disclosure;
import grader.schedule.Schedules;
import grader.schedule.Terms;
import grader.submission.Scored;
import grader.submission.ScoredRepository;
import grader.submission.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;

/** Works out scores, in the same few queries for a class of any size. None is stored, so a change of rule applies at once. */
@Service
public class Gradebook {
    /** The scores of some students on one assignment. */
    public record Sheet(List<AssignmentQuestion> questions, Page<ScoreRow> rows) {}

    private record Place(long accountId, long assignedExerciseId) {}

    private final Courses courses;
    private final Schedules schedules;
    private final ScoredRepository scores;

    Gradebook(Courses courses, Schedules schedules, ScoredRepository scores) {
        this.courses = courses;
        this.schedules = schedules;
        this.scores = scores;
    }

    /** As much as is released to them. It has no exercise while they may not read any. */
    public ScoreRow ownScores(Enrolment enrolment, Terms terms) {
        List<AssignmentQuestion> questions = terms.mayRead() ? questions(terms.assignment()) : List.of();
        Account self = enrolment.account();
        return row(self, questions, byPlace(scores.in(terms.assignment(), List.of(self))), terms, terms.disclosure());
    }

    public Sheet classScores(Enrolment staff, Assignment assignment, Pageable page) {
        Page<Account> students = courses.students(staff, page);
        List<AssignmentQuestion> questions = questions(assignment);
        Function<Account, Terms> terms = schedules.ofClass(assignment);
        Map<Place, List<Scored>> known =
                byPlace(page.isPaged() ? scores.in(assignment, students.getContent()) : scores.in(assignment));
        return new Sheet(
                questions,
                students.map(student -> row(student, questions, known, terms.apply(student), Disclosure.ALL)));
    }

    private List<AssignmentQuestion> questions(Assignment assignment) {
        return courses.questions(assignment, Pageable.unpaged()).getContent();
    }

    private static Map<Place, List<Scored>> byPlace(List<Scored> answers) {
        return answers.stream()
                .collect(groupingBy(answer -> new Place(answer.accountId(), answer.assignedExerciseId())));
    }

    private static ScoreRow row(
            Account student,
            List<AssignmentQuestion> questions,
            Map<Place, List<Scored>> known,
            Terms terms,
            Disclosure shown) {
        List<ScoreRow.Cell> cells = new ArrayList<>();
        for (AssignmentQuestion question : questions) {
            List<Scored> answers = known.getOrDefault(
                    new Place(student.id(), question.assigned().id()), List.of());
            cells.add(new ScoreRow.Cell(question, Standing.of(answers, question.points(), terms, shown)));
        }
        return new ScoreRow(student, cells);
    }
}
