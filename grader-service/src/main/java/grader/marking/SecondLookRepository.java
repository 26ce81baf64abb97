package grader.marking;

import grader.account.Account;
import grader.course.AssignedExercise;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface SecondLookRepository extends Repository<SecondLook, Long> {
    void save(SecondLook look);

    List<SecondLook> findBySubmissionIdOrderById(UUID submissionId);

    /** The ids of the submissions. */
    @Query("""
            select s.id from SecondLook l join Submission s on s.id = l.submissionId
            where s.assignedExercise in :exercises and l.reply is null
            """)
    Set<UUID> openIn(Collection<AssignedExercise> exercises);

    @Query("""
            select count(l) from SecondLook l join Submission s on s.id = l.submissionId
            where s.assignedExercise = :exercise and s.author = :student
            """)
    long askedAbout(AssignedExercise exercise, Account student);
}
