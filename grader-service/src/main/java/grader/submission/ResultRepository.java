package grader.submission;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface ResultRepository extends Repository<StoredResult, Long> {
    void save(StoredResult result);

    @Query("""
            select r from StoredResult r
            where r.submissionId in :submissionIds
              and r.revision = (select max(o.revision) from StoredResult o where o.submissionId = r.submissionId)
            """)
    List<StoredResult> findCurrent(Collection<UUID> submissionIds);
}
