package grader.schedule;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

public interface SittingRepository extends Repository<Sitting, Long> {
    Sitting save(Sitting sitting);

    Optional<Sitting> findByAssignmentIdAndAccountId(long assignmentId, long accountId);

    List<Sitting> findByAssignmentId(long assignmentId);

    /** The exams that a student is sitting, in any course. */
    @Query("select s from Sitting s where s.accountId = :accountId and s.handedInAt is null and s.endsAt >= :now")
    List<Sitting> findRunning(long accountId, Instant now);

    boolean existsByAssignmentIdAndHandedInAtIsNullAndEndsAtGreaterThanEqual(long assignmentId, Instant now);
}
