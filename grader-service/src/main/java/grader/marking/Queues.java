package grader.marking;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import grader.account.Account;
import grader.course.AssignedExercise;
import grader.course.Assignment;
import grader.course.AssignmentQuestion;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.course.Policy;
import grader.schedule.Schedules;
import grader.schedule.Terms;
import grader.submission.Scored;
import grader.submission.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Works out what waits for a person. No queue is stored, so a new answer or a change of rule shows at once. */
@Service
class Queues {
    /**
     * One exercise's counts of answers.
     *
     * @param waiting includes the grader's faults and the second looks
     * @param first the oldest that waits
     */
    record Tally(
            AssignmentQuestion question,
            long waiting,
            long graderFaults,
            long secondLooks,
            long marked,
            @Nullable UUID first) {
        static Tally of(AssignmentQuestion question, List<QueuedAnswer> answers) {
            List<QueuedAnswer> waiting =
                    answers.stream().filter(QueuedAnswer::waits).toList();
            return new Tally(
                    question,
                    waiting.size(),
                    waiting.stream()
                            .filter(each -> each.need() == Need.GRADER_FAULT)
                            .count(),
                    waiting.stream()
                            .filter(each -> each.need() == Need.SECOND_LOOK)
                            .count(),
                    answers.size() - waiting.size(),
                    waiting.isEmpty() ? null : waiting.get(0).id());
        }
    }

    private record Place(long accountId, long assignedExerciseId) {}

    private final Courses courses;
    private final Schedules schedules;
    private final QueueRepository repository;
    private final SecondLookRepository looks;
    private final Likenesses likenesses;

    Queues(
            Courses courses,
            Schedules schedules,
            QueueRepository repository,
            SecondLookRepository looks,
            Likenesses likenesses) {
        this.courses = courses;
        this.schedules = schedules;
        this.repository = repository;
        this.looks = looks;
        this.likenesses = likenesses;
    }

    Page<Tally> tallies(Enrolment staff, Assignment assignment, Pageable page) {
        Page<AssignmentQuestion> questions = courses.questions(assignment, page);
        Map<Long, List<QueuedAnswer>> byExercise =
                answers(
                                staff,
                                assignment,
                                questions.map(AssignmentQuestion::assigned).getContent())
                        .stream()
                        .collect(groupingBy(each -> each.scored().assignedExerciseId()));
        return questions.map(question ->
                Tally.of(question, byExercise.getOrDefault(question.assigned().id(), List.of())));
    }

    @Transactional(readOnly = true)
    public ExerciseQueue of(Enrolment staff, Assignment assignment, AssignedExercise exercise) {
        List<QueuedAnswer> answers = answers(staff, assignment, List.of(exercise));
        return new ExerciseQueue(answers, likenesses.among(exercise, answers));
    }

    private List<QueuedAnswer> answers(Enrolment staff, Assignment assignment, List<AssignedExercise> exercises) {
        Function<Account, Terms> terms = schedules.ofClass(assignment);
        Map<Long, Account> students = courses.students(staff, Pageable.unpaged()).stream()
                .filter(student -> !terms.apply(student).isSitting())
                .collect(toMap(Account::id, each -> each));
        List<Scored> scores = repository.scores(exercises);
        Set<UUID> rivals = rivals(scores, assignment.policy());
        Set<UUID> asked = looks.openIn(exercises);
        Map<UUID, UUID> batches = repository.marked(exercises).stream()
                .collect(toMap(QueueRepository.Marked::getId, QueueRepository.Marked::getBatch));
        List<QueuedAnswer> answers = new ArrayList<>();
        for (Scored each : scores) {
            UUID id = each.submissionId();
            Account student = students.get(each.accountId());
            Optional<Need> need = asked.contains(id)
                    ? Optional.of(Need.SECOND_LOOK)
                    : Need.of(each).filter(any -> rivals.contains(id));
            if (student != null && (need.isPresent() || batches.containsKey(id))) {
                answers.add(new QueuedAnswer(each, student, need.orElse(null), batches.get(id)));
            }
        }
        return answers;
    }

    private static Set<UUID> rivals(List<Scored> scores, Policy policy) {
        return scores.stream()
                .collect(groupingBy(each -> new Place(each.accountId(), each.assignedExerciseId())))
                .values()
                .stream()
                .flatMap(own -> Standing.rivals(own, policy).stream())
                .map(Scored::submissionId)
                .collect(toSet());
    }
}
