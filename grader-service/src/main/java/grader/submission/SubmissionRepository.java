package grader.submission;

import grader.account.Account;
import grader.course.AssignedExercise;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.repository.Repository;

interface SubmissionRepository extends Repository<Submission, UUID> {
    @EntityGraph(attributePaths = {"author", "exerciseVersion", "assignedExercise.assignment.course"})
    Optional<Submission> findById(UUID id);

    Optional<Submission> findByAuthorAndIdempotencyKey(Account author, String idempotencyKey);

    @EntityGraph(attributePaths = {"author", "exerciseVersion", "assignedExercise.assignment.course"})
    Page<Submission> findByAuthorIdOrderByReceivedAtDescIdDesc(long authorId, Pageable page);

    @EntityGraph(attributePaths = {"author", "exerciseVersion", "assignedExercise.assignment.course"})
    Page<Submission> findByAuthorUsernameAndAssignedExerciseOrderByReceivedAtDescIdDesc(
            String username, AssignedExercise exercise, Pageable page);
}
