package grader.sitting;

import grader.account.Account;
import grader.course.Assignment;
import grader.course.AssignmentQuestion;
import grader.course.Courses;
import grader.draft.Draft;
import grader.draft.Drafts;
import grader.schedule.Sitting;
import grader.submission.Channel;
import grader.submission.Intake;
import grader.submission.Scored;
import grader.submission.ScoredRepository;
import grader.submission.Tasks;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Component;

/** A student's drafts and submissions in an assignment, taken together. */
@Component
class Papers {
    private final Courses courses;
    private final Drafts drafts;
    private final ScoredRepository scores;
    private final Intake intake;
    private final Tasks tasks;

    Papers(Courses courses, Drafts drafts, ScoredRepository scores, Intake intake, Tasks tasks) {
        this.courses = courses;
        this.drafts = drafts;
        this.scores = scores;
        this.intake = intake;
        this.tasks = tasks;
    }

    /** One for each exercise, in order. */
    List<Work> of(Account student, Assignment assignment) {
        Map<Long, Instant> submitted = scores.in(assignment, List.of(student)).stream()
                .collect(Collectors.toMap(Scored::assignedExerciseId, Scored::receivedAt, (earlier, later) -> later));
        Map<Long, Draft> unsent = drafts.of(student, assignment).stream()
                .filter(draft -> !draft.isSubmitted())
                .filter(draft ->
                        draft.savedAt().isAfter(submitted.getOrDefault(draft.assignedExerciseId(), Instant.MIN)))
                .collect(Collectors.toMap(Draft::assignedExerciseId, draft -> draft));
        return courses.questions(assignment, Pageable.unpaged())
                .map(question -> new Work(
                        question,
                        unsent.get(question.assigned().id()),
                        submitted.get(question.assigned().id())))
                .getContent();
    }

    /** Ends a sitting, and submits each unsent draft as of its last save. Call it under the student's lock. */
    void collect(Account student, Assignment exam, Sitting sitting, Instant at) {
        for (Work work : of(student, exam)) {
            Draft draft = work.unsent();
            if (draft != null) {
                AssignmentQuestion seen = tasks.asSeen(student, work.question(), draft.exerciseVersionId());
                intake.record(student, seen, draft.text(), Channel.COLLECTED, draft.savedAt());
            }
        }
        sitting.handIn(at);
    }
}
