package grader.submission;

import grader.account.Account;
import grader.course.Assignment;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Sums up submissions and their current results, in one query however many there are. */
public interface Standings extends Repository<Submission, UUID> {
    /** One tally for each of these students, each exercise that they have answered, and each of its scales. */
    @Query("""
            select new grader.submission.Tally(
                s.author.id,
                s.assignedExercise.id,
                v.points,
                max(case when r.status = GRADED then r.score end),
                count(s.id),
                count(case when r.status = NEEDS_REVIEW then 1 end),
                count(s.id) - count(r.id))
            from Submission s
            left join StoredResult r on r.submissionId = s.id
                and r.revision = (select max(o.revision) from StoredResult o where o.submissionId = s.id)
            left join r.exerciseVersion v
            where s.assignedExercise.assignment = :assignment and s.author in :students
            group by s.author.id, s.assignedExercise.id, v.points
            """)
    List<Tally> in(Assignment assignment, Collection<Account> students);
}
