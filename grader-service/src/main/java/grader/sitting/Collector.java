package grader.sitting;

import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import grader.account.Account;
import grader.account.Accounts;
import grader.course.Assignment;
import grader.schedule.Sitting;
import grader.schedule.SittingRepository;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Hands in the exams whose time is up. All that it needs is in the database, so any node may run it, at any time. */
@Component
class Collector {
    private static final Logger LOG = LoggerFactory.getLogger(Collector.class);
    private static final Duration PERIOD = Duration.ofSeconds(3);
    /** A save that came in time may still be waiting for its student's lock. */
    private static final Duration LAST_SAVES = Duration.ofSeconds(2);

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
            Accounts accounts,
            SittingRepository sittings,
            Papers papers,
            EntityManager entities,
            TransactionTemplate transaction,
            Clock clock) {
        this.accounts = accounts;
        this.sittings = sittings;
        this.papers = papers;
        this.entities = entities;
        this.transaction = transaction;
        this.clock = clock;
    }

    void collectEnded() {
        Instant time = clock.instant().minus(LAST_SAVES);
        for (Sitting ended : sittings.findByHandedInAtIsNullAndEndsAtBeforeOrderByEndsAt(time)) {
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
