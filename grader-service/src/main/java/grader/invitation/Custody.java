package grader.invitation;

import grader.account.Account;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/**
 * Whose accounts a person may give links to, and rename. Anyone can be enrolled, so enrolling must give no power over
 * what they have elsewhere: an instructor must teach every course that the account is in, or has left answers in.
 */
@Service
public class Custody {
    private static final String OUT_OF_REACH = """
            select id from account where administrator
            union
            select account_id
            from (select account_id, course_id from enrolment
                  union all select account_id, course_id from former_member) place
            where course_id not in (select course_id from enrolment where account_id = :keeper and role = 'INSTRUCTOR')
            """;

    private final JdbcClient database;

    Custody(JdbcClient database) {
        this.database = database;
    }

    /** One query, however many accounts are then tested. */
    public Predicate<Account> of(Account keeper) {
        if (keeper.isAdministrator()) {
            return account -> true;
        }
        Set<Long> outOfReach = database.sql(OUT_OF_REACH)
                .param("keeper", keeper.id())
                .query(Long.class)
                .set();
        return account -> !outOfReach.contains(account.id());
    }
}
