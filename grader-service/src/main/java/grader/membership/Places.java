package grader.membership;

import grader.account.Account;
import grader.course.Course;
import java.util.List;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What enrolments do not say of a course's people: who has left, and who is in the middle of an exam. */
@Component
class Places {
    private final JdbcClient database;

    Places(JdbcClient database) {
        this.database = database;
    }

    /** An exam counts until it is handed in, which may be a moment after its end. */
    Set<Long> inExam(Course course) {
        return database.sql("""
                        select s.account_id from sitting s join assignment a on a.id = s.assignment_id
                        where a.course_id = ? and s.handed_in_at is null
                        """).param(course.id()).query(Long.class).set();
    }

    void recordLeaving(Course course, Account account) {
        database.sql("delete from former_member where course_id = ? and account_id = ?")
                .params(course.id(), account.id())
                .update();
        database.sql("insert into former_member (course_id, account_id) values (?, ?)")
                .params(course.id(), account.id())
                .update();
    }

    /** Less those who came back. */
    List<String> formerUsernames(Course course) {
        return database.sql("""
                        select a.username from former_member f join account a on a.id = f.account_id
                        where f.course_id = ? and not exists
                            (select 1 from enrolment e where e.course_id = f.course_id and e.account_id = f.account_id)
                        order by a.username
                        """).param(course.id()).query(String.class).list();
    }
}
