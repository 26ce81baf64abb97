package grader.submission;

import grader.course.AssignedExercise;
import grader.course.AssignedExerciseRepository;
import grader.course.Assignment;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Component;

/**
 * Which of a student's answers build on which. In homework an answer builds on those that it was sent after, so that
 * it keeps its score. An exam or an upload is one script, whose answers build on its last ones in whatever order they came.
 */
@Component
class Foundations {
    private final SubmissionRepository submissions;
    private final AssignedExerciseRepository exercises;

    Foundations(SubmissionRepository submissions, AssignedExerciseRepository exercises) {
        this.submissions = submissions;
        this.exercises = exercises;
    }

    List<Submission> under(Submission answer) {
        Assignment assignment = answer.assignedExercise().assignment();
        return answer.assignedExercise().uses().stream()
                .map(exercise -> isOfScript(answer)
                        ? submissions.findLast(answer.author(), assignment, exercise)
                        : submissions.findLastBy(answer.author(), assignment, exercise, answer.receivedAt()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The answers of the same script that build on this one. */
    List<Submission> over(Submission answer) {
        if (!isOfScript(answer)) {
            return List.of();
        }
        AssignedExercise answered = answer.assignedExercise();
        return exercises.findByAssignmentOrderByOrdinal(answered.assignment(), Pageable.unpaged()).stream()
                .filter(later -> later.uses().contains(answered.exerciseId()))
                .flatMap(later -> submissions.findLast(answer.author(), later).stream())
                .filter(Foundations::isOfScript)
                .toList();
    }

    private static boolean isOfScript(Submission answer) {
        return answer.assignedExercise().assignment().policy().isExam() || answer.channel() == Channel.UPLOADED;
    }
}
