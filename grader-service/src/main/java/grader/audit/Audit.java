package grader.audit;

import grader.account.Account;
import grader.course.Enrolment;
import grader.lang.source.Text;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Records a change in the transaction that makes it. A change is a sentence, with the old value and the new. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class Audit {
    private final EntityManager entities;
    private final Clock clock;

    Audit(EntityManager entities, Clock clock) {
        this.entities = entities;
        this.clock = clock;
    }

    public void record(Enrolment actor, Text change) {
        add(actor, null, change);
    }

    /** The sentence must not name the student, so that erasing their data can find all of it. */
    public void record(Enrolment actor, Account student, Text change) {
        add(actor, student.username(), change);
    }

    private void add(Enrolment actor, @Nullable String student, Text change) {
        entities.persist(new AuditEntry(
                actor.course().id(), clock.instant(), actor.account().username(), student, change));
    }
}
