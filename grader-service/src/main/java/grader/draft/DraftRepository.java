package grader.draft;

import grader.course.Assignment;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface DraftRepository extends Repository<Draft, Long> {
    String WORK_IN_ASSIGNMENT = """
            from Draft d join AssignedExercise e on e.id = d.assignedExerciseId
            where e.assignment = :assignment and d.progress <> NOTHING
            """;

    void save(Draft draft);

    Optional<Draft> findByAssignedExerciseIdAndAccountId(long assignedExerciseId, long accountId);

    @Query("select d " + WORK_IN_ASSIGNMENT + "and d.accountId = :accountId order by e.ordinal")
    List<Draft> findWork(long accountId, Assignment assignment);

    @Query("select new grader.draft.DraftCount(d.accountId, count(d), max(d.savedAt)) " + WORK_IN_ASSIGNMENT
            + "group by d.accountId")
    List<DraftCount> countWork(Assignment assignment);
}
