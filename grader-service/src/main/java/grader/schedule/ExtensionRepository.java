package grader.schedule;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

public interface ExtensionRepository extends Repository<Extension, Long> {
    Extension save(Extension extension);

    void delete(Extension extension);

    Optional<Extension> findByAssignmentIdAndAccountId(long assignmentId, long accountId);

    List<Extension> findByAssignmentId(long assignmentId);

    @Query("""
            select e from Extension e where e.assignmentId = :examId and not exists
                (select s from Sitting s where s.assignmentId = :examId and s.accountId = e.accountId)
            """)
    List<Extension> findOfStudentsYetToStart(long examId);
}
