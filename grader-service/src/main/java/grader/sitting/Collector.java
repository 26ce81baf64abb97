package grader.sitting;

import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import grader.account.Account;
import grader.account.Accounts;
import grader.course.Assignment;
import grader.schedule.SittingRepository;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Hands in the exams whose time is up. All that it needs is in the database, so any node may run it, at any time. */
@Component
class Collector {
    private static final Logger LOG = LoggerFactory.getLogger(Collector.class);
    private static final Duration PERIOD = Duration.ofSeconds(3);
    /** Lets the last saves in first. One that is slower still has its sitting collected again. */
    private static final Duration LAST_SAVES = Duration.ofSeconds(2);

    private static final String ENDED =
            "select assignment_id, account_id from sitting where handed_in_at is null and ends_at < ? order by ends_at";

    /** Ids alone, as the sitting must be read after its student is locked. */
    private record Ended(long assignmentId, long accountId) {}

    private final JdbcClient database;
    private final Accounts accounts;
    private final SittingRepository sittings;
    private final Papers papers;
    private final EntityManager entities;
    private final TransactionTemplate transaction;
    private final Clock clock;

    /** The scheduler needs its tasks before it exists, and collecting needs the scheduler. */
    @Configuration(proxyBeanMethods = false)
    static class Job {
        @Bean
        RecurringTask<Void> collectExams(ObjectProvider<Collector> collector) {
            return Tasks.recurring("collect-exams", FixedDelay.of(PERIOD))
                    .execute((job, context) -> collector.getObject().collectEnded());
        }
    }

    Collector(
            JdbcClient database,
            Accounts accounts,
            SittingRepository sittings,
            Papers papers,
            EntityManager entities,
            TransactionTemplate transaction,
            Clock clock) {
        this.database = database;
        this.accounts = accounts;
        this.sittings = sittings;
        this.papers = papers;
        this.entities = entities;
        this.transaction = transaction;
        this.clock = clock;
    }

    void collectEnded() {
        Instant time = clock.instant().minus(LAST_SAVES);
        List<Ended> all = database.sql(ENDED)
                .param(time.atOffset(ZoneOffset.UTC))
                .query((row, index) -> new Ended(row.getLong(1), row.getLong(2)))
                .list();
        for (Ended ended : all) {
            try {
                transaction.executeWithoutResult(status -> collect(ended.assignmentId(), ended.accountId(), time));
            } catch (RuntimeException fault) {
                LOG.error(
                        "Cannot collect exam {} of account {}; it will be tried again",
                        ended.assignmentId(),
                        ended.accountId(),
                        fault);
            }
        }
    }

    /** Since it was listed, the sitting may have been handed in or given more time. */
    private void collect(long examId, long accountId, Instant time) {
        Account student = accounts.lock(entities.find(Account.class, accountId));
        sittings.findByAssignmentIdAndAccountId(examId, accountId)
                .filter(sitting ->
                        sitting.handedInAt() == null && sitting.endsAt().isBefore(time))
                .ifPresent(sitting ->
                        papers.collect(student, entities.find(Assignment.class, examId), sitting, sitting.endsAt()));
    }
}
