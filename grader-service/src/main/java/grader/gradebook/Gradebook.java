package grader.gradebook;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import grader.account.Account;
import grader.course.Assignment;
import grader.course.AssignmentQuestion;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.schedule.Disclosure;
import grader.schedule.Schedules;
import grader.schedule.Sitting;
import grader.schedule.Terms;
import grader.submission.Scored;
import grader.submission.ScoredRepository;
import grader.submission.Standing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;

/** Works out scores, in the same few queries for a class of any size. None is stored, so a change of rule applies at once. */
@Service
public class Gradebook {
    /** The scores of some students on one assignment. */
    public record Scores(Assignment assignment, List<AssignmentQuestion> questions, Page<ScoreRow> rows) {
        public BigDecimal maxScore() {
            return questions.stream()
                    .map(AssignmentQuestion::points)
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .stripTrailingZeros();
        }
    }

    private record Place(long accountId, long assignedExerciseId) {}

    private record Records(Map<Place, List<Scored>> answers, Map<Place, ScoreOverride> overrides) {
        static Records of(List<Scored> answers, List<ScoreOverride> overrides) {
            return new Records(
                    answers.stream()
                            .collect(groupingBy(each -> new Place(each.accountId(), each.assignedExerciseId()))),
                    overrides.stream()
                            .collect(toMap(
                                    each -> new Place(each.accountId(), each.assignedExerciseId()), each -> each)));
        }

        /** An override would give away the points of hidden checks, so it waits for their release. */
        ScoreRow row(Account student, List<AssignmentQuestion> questions, Terms terms, Disclosure shown) {
            List<ScoreRow.Cell> cells = new ArrayList<>();
            for (AssignmentQuestion question : questions) {
                Place place = new Place(student.id(), question.assigned().id());
                Standing standing =
                        Standing.of(answers.getOrDefault(place, List.of()), question.points(), terms, shown);
                boolean released = shown.feedback() && !standing.withheld();
                cells.add(new ScoreRow.Cell(question, standing, released ? overrides.get(place) : null));
            }
            Sitting sitting = terms.sitting();
            return new ScoreRow(student, cells, sitting != null && sitting.handedInAt() == null);
        }
    }

    private final Courses courses;
    private final Schedules schedules;
    private final ScoredRepository scores;
    private final ScoreOverrideRepository overrides;

    Gradebook(Courses courses, Schedules schedules, ScoredRepository scores, ScoreOverrideRepository overrides) {
        this.courses = courses;
        this.schedules = schedules;
        this.scores = scores;
        this.overrides = overrides;
    }

    /** As much as is released to them. It has no exercise while they may not read any. */
    public ScoreRow ownScores(Enrolment enrolment, Terms terms) {
        List<AssignmentQuestion> questions = terms.mayRead() ? questions(terms.assignment()) : List.of();
        return recordsOf(enrolment.account(), terms.assignment())
                .row(enrolment.account(), questions, terms, terms.disclosure());
    }

    /** One student's, as staff see them. */
    public ScoreRow scoresOf(Enrolment student, Assignment assignment) {
        Terms terms = schedules.terms(student, assignment);
        return recordsOf(student.account(), assignment)
                .row(student.account(), questions(assignment), terms, Disclosure.ALL);
    }

    public Scores classScores(Enrolment staff, Assignment assignment, Pageable page) {
        return classScores(staff, assignment, page, UnaryOperator.identity());
    }

    /** As they would be if each answer's result were changed so. */
    public Scores classScores(Enrolment staff, Assignment assignment, Pageable page, UnaryOperator<Scored> change) {
        Page<Account> students = courses.students(staff, page);
        List<AssignmentQuestion> questions = questions(assignment);
        Function<Account, Terms> terms = schedules.ofClass(assignment);
        List<Scored> answers = page.isPaged() ? scores.in(assignment, students.getContent()) : scores.in(assignment);
        Records records = Records.of(answers.stream().map(change).toList(), overrides.in(assignment));
        return new Scores(
                assignment,
                questions,
                students.map(student -> records.row(student, questions, terms.apply(student), Disclosure.ALL)));
    }

    private Records recordsOf(Account student, Assignment assignment) {
        return Records.of(scores.in(assignment, List.of(student)), overrides.in(assignment, student.id()));
    }

    private List<AssignmentQuestion> questions(Assignment assignment) {
        return courses.questions(assignment, Pageable.unpaged()).getContent();
    }
}
