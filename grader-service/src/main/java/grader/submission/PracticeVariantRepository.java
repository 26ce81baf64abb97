package grader.submission;

import java.util.Optional;
import org.springframework.data.repository.Repository;

interface PracticeVariantRepository extends Repository<PracticeVariant, Long> {
    void save(PracticeVariant variant);

    Optional<PracticeVariant> findByAssignedExerciseIdAndAccountId(long assignedExerciseId, long accountId);
}
