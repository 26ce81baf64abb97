package grader.catalog;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface ExerciseVersionRepository extends Repository<ExerciseVersion, Long> {
    ExerciseVersion save(ExerciseVersion version);

    Optional<ExerciseVersion> findById(long id);

    @Query("""
            select v from ExerciseVersion v
            where v.exerciseId in :exerciseIds and v.ownerId in :ownerIds and v.versionNumber = (
                select max(o.versionNumber) from ExerciseVersion o where o.exerciseId = v.exerciseId and o.ownerId = v.ownerId)
            """)
    List<ExerciseVersion> findCurrent(Collection<Long> ownerIds, Collection<String> exerciseIds);

    @Query("select distinct v.exerciseId from ExerciseVersion v where v.ownerId in :ownerIds")
    List<String> findIds(Collection<Long> ownerIds);

    List<ExerciseVersion> findByOwnerIdAndExerciseIdOrderByVersionNumberDesc(long ownerId, String exerciseId);

    @Query("select v from ExerciseVersion v left join fetch v.files where v.id = :id")
    ExerciseVersion getWithFiles(long id);
}
