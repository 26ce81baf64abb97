package grader.sitting;

import grader.account.Account;
import grader.course.Assignment;
import grader.draft.DraftCount;
import jakarta.persistence.LockModeType;
import java.util.List;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface ExamQueries extends Repository<Assignment, Long> {
    /** The assignment as it is now, and as it stays until the transaction ends. Take it before a student's lock. */
    @Lock(LockModeType.PESSIMISTIC_READ)
    @Query("select a from Assignment a where a.id = :id")
    Assignment hold(long id);

    /** The lock of {@code Accounts.lock}, for a whole class in one query. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    @Query("""
            select a from Account a where a.id in (select s.accountId from Sitting s where s.assignmentId = :examId)
            order by a.id
            """)
    List<Account> lockStudentsWhoStarted(long examId);

    /** What the count of drafts misses: the exercises whose text was cleared after an answer, or never typed here. */
    @Query("""
            select new grader.draft.DraftCount(s.author.id, count(distinct s.assignedExercise.id), max(s.receivedAt))
            from Submission s
            where s.assignedExercise.assignment = :exam and not exists
                (select d from Draft d
                 where d.accountId = s.author.id and d.assignedExerciseId = s.assignedExercise.id
                     and d.progress <> grader.draft.Draft$Progress.NOTHING)
            group by s.author.id
            """)
    List<DraftCount> countAnswersWithoutDraft(Assignment exam);
}
