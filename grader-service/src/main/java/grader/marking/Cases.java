package grader.marking;

import grader.catalog.Catalog;
import grader.course.Assignment;
import grader.course.AssignmentQuestion;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.lang.source.Text;
import grader.schedule.Schedules;
import grader.schedule.Terms;
import grader.submission.Attempt;
import grader.submission.Results;
import grader.submission.Scored;
import grader.submission.ScoredRepository;
import grader.submission.Standing;
import grader.submission.StoredResult;
import grader.submission.Submission;
import grader.submission.SubmissionRepository;
import grader.submission.Tasks;
import grader.web.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;

/** Opens answers for marking. */
@Service
class Cases {
    private static final Text NOT_GRADED = new Text(
            "This answer is still being graded. Try again in a moment.",
            "Cette réponse est encore en cours de correction. Réessayez dans un instant.");

    private final SubmissionRepository submissions;
    private final ScoredRepository scores;
    private final Results results;
    private final MarkNoteRepository notes;
    private final SecondLookRepository looks;
    private final Queues queues;
    private final Courses courses;
    private final Schedules schedules;
    private final Catalog catalog;
    private final Tasks tasks;

    Cases(
            SubmissionRepository submissions,
            ScoredRepository scores,
            Results results,
            MarkNoteRepository notes,
            SecondLookRepository looks,
            Queues queues,
            Courses courses,
            Schedules schedules,
            Catalog catalog,
            Tasks tasks) {
        this.submissions = submissions;
        this.scores = scores;
        this.results = results;
        this.notes = notes;
        this.looks = looks;
        this.queues = queues;
        this.courses = courses;
        this.schedules = schedules;
        this.catalog = catalog;
        this.tasks = tasks;
    }

    Case open(Enrolment staff, Assignment assignment, String id) {
        Submission submission = find(assignment, id);
        StoredResult stored =
                results.current(submission.id()).orElseThrow(() -> new Refusal(HttpStatus.CONFLICT, NOT_GRADED));
        AssignmentQuestion question =
                courses.question(assignment, submission.assignedExercise().exerciseId());
        ExerciseQueue queue = queues.of(staff, assignment, submission.assignedExercise());
        Optional<GivenMark> precedent = queue.markedApartFrom(submission.id()).stream()
                .findFirst()
                .flatMap(twin -> results.current(twin.id()))
                .flatMap(result -> markOf(result, question));
        return new Case(
                submission,
                question,
                stored,
                Guidance.of(submission, question, catalog, tasks),
                markOf(stored, question).orElse(null),
                precedent.orElse(null),
                looks.findBySubmissionIdOrderById(submission.id()),
                queue,
                cautions(submission, question, stored));
    }

    private Optional<GivenMark> markOf(StoredResult stored, AssignmentQuestion question) {
        return Optional.ofNullable(stored.mark())
                .map(mark -> GivenMark.of(mark, notes.findById(stored.submissionId()), question));
    }

    static Optional<UUID> parse(String id) {
        try {
            return Optional.of(UUID.fromString(id));
        } catch (IllegalArgumentException notAnId) {
            return Optional.empty();
        }
    }

    private Submission find(Assignment assignment, String id) {
        return parse(id)
                .flatMap(submissions::findById)
                .filter(found -> found.assignedExercise().assignment().id() == assignment.id())
                .orElseThrow(() -> Refusal.notFound(new Text("This submission", "Cette réponse")));
    }

    private List<Case.Caution> cautions(Submission submission, AssignmentQuestion question, StoredResult stored) {
        Terms terms =
                schedules.ofClass(submission.assignedExercise().assignment()).apply(submission.author());
        List<Scored> rivals = Standing.rivals(scores.at(question.assigned(), submission.author()), terms.policy());
        List<Case.Caution> cautions = new ArrayList<>();
        if (stored.grading().graderFault()) {
            cautions.add(Case.Caution.GRADER_FAULT);
        }
        if (terms.isSitting()) {
            cautions.add(Case.Caution.STILL_SITTING);
        }
        if (rivals.stream().noneMatch(each -> each.submissionId().equals(submission.id()))) {
            cautions.add(Case.Caution.CANNOT_COUNT);
        }
        if (submission.exerciseVersion().id() != question.version().id()) {
            cautions.add(Case.Caution.EXERCISE_CHANGED);
        }
        if (Attempt.of(submission, Optional.of(stored), terms.disclosure()).withheld()) {
            cautions.add(Case.Caution.NOT_RELEASED);
        }
        return cautions;
    }
}
