package grader.marking;

import grader.catalog.ExerciseVersion;
import grader.course.AssignedExercise;
import grader.submission.Scored;
import grader.submission.ScoredRepository;
import grader.submission.Submission;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** What a queue is made from, each in one query for a class of any size. */
interface QueueRepository extends Repository<Submission, UUID> {
    String WITH_RESULT = """
             from Submission s join StoredResult r on r.submissionId = s.id
                and r.revision = (select max(o.revision) from StoredResult o where o.submissionId = s.id)
            """;

    /** An answer that has a person's mark. */
    interface Marked {
        UUID getId();

        UUID getBatch();
    }

    /** An answer's text, and what decides the program that it is about. */
    interface Written {
        UUID getId();

        ExerciseVersion getVersion();

        int getVariant();

        String getAnswer();
    }

    @Query(ScoredRepository.SELECT + "where s.assignedExercise in :exercises" + ScoredRepository.ORDER)
    List<Scored> scores(Collection<AssignedExercise> exercises);

    @Query("select s.id as id, coalesce(n.batch, s.id) as batch" + WITH_RESULT + """
            left join MarkNote n on n.submissionId = s.id
            where s.assignedExercise in :exercises and r.mark.marker is not null
            """)
    List<Marked> marked(Collection<AssignedExercise> exercises);

    /** Those to which the machine gave no score, or which a person has marked. */
    @Query("select s.id as id, s.exerciseVersion as version, s.variant as variant, s.answer as answer" + WITH_RESULT
            + """
            where s.assignedExercise = :exercise
                and (r.status <> grader.grading.Status.GRADED or r.mark.marker is not null)
            """)
    Stream<Written> written(AssignedExercise exercise);
}
