package grader.submission;

import grader.account.Account;
import grader.course.AssignedExercise;
import grader.course.Assignment;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

public interface SubmissionRepository extends Repository<Submission, UUID> {
    @EntityGraph(attributePaths = {"author", "exerciseVersion", "assignedExercise.assignment.course"})
    Optional<Submission> findById(UUID id);

    @EntityGraph(attributePaths = {"author", "exerciseVersion", "assignedExercise.assignment.course"})
    List<Submission> findByIdIn(Collection<UUID> ids);

    Optional<Submission> findByAuthorAndIdempotencyKey(Account author, String idempotencyKey);

    @EntityGraph(attributePaths = {"author", "exerciseVersion", "assignedExercise.assignment.course"})
    Page<Submission> findByAuthorIdOrderByReceivedAtDescIdDesc(long authorId, Pageable page);

    @EntityGraph(attributePaths = {"author", "exerciseVersion", "assignedExercise.assignment.course"})
    Page<Submission> findByAuthorUsernameAndAssignedExerciseOrderByReceivedAtDescIdDesc(
            String username, AssignedExercise exercise, Pageable page);

    @Query("""
            select s from Submission s
            where s.author = :author and s.assignedExercise.assignment = :assignment and s.assignedExercise.exerciseId = :exerciseId
            order by s.receivedAt desc, s.id desc limit 1
            """)
    Optional<Submission> findLast(Account author, Assignment assignment, String exerciseId);

    @Query("""
            select s from Submission s
            where s.author = :author and s.assignedExercise.assignment = :assignment
              and s.assignedExercise.exerciseId = :exerciseId and s.receivedAt <= :time
            order by s.receivedAt desc, s.id desc limit 1
            """)
    Optional<Submission> findLastBy(Account author, Assignment assignment, String exerciseId, Instant time);

    default Optional<Submission> findLast(Account author, AssignedExercise exercise) {
        return findLast(author, exercise.assignment(), exercise.exerciseId());
    }
}
