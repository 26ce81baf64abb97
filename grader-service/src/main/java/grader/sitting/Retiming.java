package grader.sitting;

import grader.account.Account;
import grader.account.Accounts;
import grader.course.Assignment;
import grader.course.Policy;
import grader.course.PolicyChanged;
import grader.schedule.Schedules;
import grader.schedule.Sitting;
import grader.schedule.Terms;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the end of each sitting in step with the exam's rules and the student's extension. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class Retiming {
    /** When time is taken away, pages need a moment to learn of it and to save. */
    private static final Duration NOTICE = Duration.ofMinutes(1);

    private final Accounts accounts;
    private final Schedules schedules;

    private final ExamQueries queries;

    private final EntityManager entities;
    private final Clock clock;

    Retiming(Accounts accounts, Schedules schedules, ExamQueries queries, EntityManager entities, Clock clock) {
        this.accounts = accounts;
        this.schedules = schedules;

        this.queries = queries;

        this.entities = entities;
        this.clock = clock;
    }

    /** Makes a change to a student's extension while neither they nor the rules can move, and applies it. */
    public void changeExtension(Account student, Assignment assignment, Consumer<Terms> change) {
        Assignment current = queries.hold(assignment.id());
        accounts.lock(student);
        Terms before = schedules.ofStudent(student, current, clock.instant());
        int minutesBefore = before.extraMinutes();
        change.accept(before);
        Terms after = schedules.ofStudent(student, current, before.now());
        retime(after, Math.max(0, after.extraMinutes() - minutesBefore));
    }

    @EventListener
    void follow(PolicyChanged change) {
        Assignment exam = change.assignment();
        Policy before = change.before();
        boolean sameTimes = Objects.equals(before.examMinutes(), exam.policy().examMinutes())
                && Objects.equals(before.closesAt(), exam.policy().closesAt());
        if (!exam.policy().isExam() || sameTimes) {
            return;
        }
        // Writing the new rules waits for those who are starting under the old ones, so that none is missed.
        entities.flush();
        List<Account> students = queries.lockStudentsWhoStarted(exam.id());
        Function<Account, Terms> terms = schedules.ofClass(exam);
        students.forEach(student -> retime(terms.apply(student), 0));
    }

    private static void retime(Terms terms, int addedMinutes) {
        Sitting sitting = terms.sitting();
        if (sitting == null) {
            return;
        }
        Instant end = terms.endOf(sitting);
        if (terms.isSitting()) {
            Instant soonest =
                    Collections.min(List.of(sitting.endsAt(), terms.now().plus(NOTICE)));
            sitting.runUntil(end.isAfter(soonest) ? end : soonest);
        } else if (!sitting.isHandedInEarly() && end.isAfter(terms.now().plus(Duration.ofMinutes(addedMinutes)))) {
            // It was cut off by a limit that has moved since.
            sitting.runUntil(end);
        } else if (addedMinutes > 0) {
            sitting.reopen(terms, addedMinutes);
        }
    }
}
