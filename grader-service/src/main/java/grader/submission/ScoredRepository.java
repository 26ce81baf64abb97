package grader.submission;

import grader.account.Account;
import grader.course.AssignedExercise;
import grader.course.Assignment;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Reads scores in one query however many there are, oldest first. */
public interface ScoredRepository extends Repository<Submission, UUID> {
    String SELECT = """
            select new grader.submission.Scored(
                s.id, s.author.id, s.assignedExercise.id, s.receivedAt, s.channel,
                r.status, r.score, r.points, r.visibleStatus, r.visibleScore, r.graderFault)
            from Submission s
            left join StoredResult r on r.submissionId = s.id
                and r.revision = (select max(o.revision) from StoredResult o where o.submissionId = s.id)
            """;
    String ORDER = " order by s.receivedAt, s.id";

    @Query(SELECT + "where s.assignedExercise.assignment = :assignment" + ORDER)
    List<Scored> in(Assignment assignment);

    /** For a page of students at most. */
    @Query(SELECT + "where s.assignedExercise.assignment = :assignment and s.author in :students" + ORDER)
    List<Scored> in(Assignment assignment, Collection<Account> students);

    @Query(SELECT + "where s.assignedExercise = :exercise and s.author = :student" + ORDER)
    List<Scored> at(AssignedExercise exercise, Account student);
}
