package grader.submission;

import grader.catalog.ExerciseVersion;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface ResultRepository extends Repository<StoredResult, Long> {
    void save(StoredResult result);

    @Query(
            "select r.exerciseVersion from StoredResult r where r.submissionId = :submissionId order by r.revision desc limit 1")
    Optional<ExerciseVersion> findCurrentVersion(UUID submissionId);

    @Query("""
            select r from StoredResult r
            where r.submissionId in :submissionIds
              and r.revision = (select max(o.revision) from StoredResult o where o.submissionId = r.submissionId)
            """)
    List<StoredResult> findCurrent(Collection<UUID> submissionIds);
}
