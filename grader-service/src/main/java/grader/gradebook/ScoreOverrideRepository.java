package grader.gradebook;

import grader.course.AssignedExercise;
import grader.course.Assignment;
import java.util.List;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface ScoreOverrideRepository extends Repository<ScoreOverride, Long> {
    void save(ScoreOverride override);

    @Modifying
    @Query("delete from ScoreOverride o where o.assignedExercise = :exercise and o.accountId = :accountId")
    void remove(AssignedExercise exercise, long accountId);

    @Query("select o from ScoreOverride o join fetch o.assignedExercise e where e.assignment = :assignment")
    List<ScoreOverride> in(Assignment assignment);

    @Query(
            "select o from ScoreOverride o join fetch o.assignedExercise e where e.assignment = :assignment and o.accountId = :accountId")
    List<ScoreOverride> in(Assignment assignment, long accountId);
}
