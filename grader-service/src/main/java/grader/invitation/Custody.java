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
    private static final String TAUGHT =
            "(select course_id from enrolment where account_id = :keeper and role = 'INSTRUCTOR')";

    /**
     * Most students have several courses. The one who first enrolled them could have entered the account then, so gains
     * nothing by still inviting them, as long as nobody has entered it and it holds no answer.
     */
    private static final String STILL_INVITED = """
            exists (select 1 from account a where a.id = e.account_id and a.password_hash = '')
            and not exists (select 1 from provider_identity i where i.account_id = e.account_id)
            and not exists (select 1 from submission s where s.author_id = e.account_id)
            and exists (
              select 1 from enrolment f
              where f.account_id = e.account_id and f.course_id in %s
                and f.id = (select min(o.id) from enrolment o where o.account_id = e.account_id))
            """.formatted(TAUGHT);

    private static final String OUT_OF_REACH = """
            select id from account where administrator
            union
            select account_id from former_member where course_id not in %1$s
            union
            select account_id from enrolment e
            where course_id not in %1$s and not (role = 'STUDENT' and (%2$s))
            """.formatted(TAUGHT, STILL_INVITED);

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
