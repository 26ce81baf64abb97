package grader.marking;

import java.util.Optional;
import java.util.UUID;
import org.springframework.data.repository.Repository;

interface MarkNoteRepository extends Repository<MarkNote, UUID> {
    void save(MarkNote note);

    void deleteById(UUID submissionId);

    Optional<MarkNote> findById(UUID submissionId);
}
