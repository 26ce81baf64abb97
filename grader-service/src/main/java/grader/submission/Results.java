package grader.submission;

import static java.util.stream.Collectors.toMap;

import grader.account.Accounts;
import grader.catalog.ExerciseVersion;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The only way by which results are stored. Changes to one student's results take turns, on every node. */
@Service
public class Results {
    private final ResultRepository results;
    private final Accounts accounts;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Results(ResultRepository results, Accounts accounts, ApplicationEventPublisher events, Clock clock) {
        this.results = results;
        this.accounts = accounts;
        this.events = events;
        this.clock = clock;
    }

    public Optional<StoredResult> current(UUID submissionId) {
        return results.findCurrent(List.of(submissionId)).stream().findFirst();
    }

    public Map<UUID, StoredResult> current(Collection<UUID> submissionIds) {
        return results.findCurrent(submissionIds).stream().collect(toMap(StoredResult::submissionId, each -> each));
    }

    /** The version that gave the current result. */
    Optional<ExerciseVersion> versionOf(Submission submission) {
        return results.findCurrentVersion(submission.id());
    }

    /** The current result, which nobody else can replace until this transaction ends. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Optional<StoredResult> lock(Submission submission) {
        accounts.lock(submission.author());
        return current(submission.id());
    }

    /** Does nothing if there already is a result, since a job may run twice. */
    @Transactional
    public void addFirst(Submission submission, Grading grading) {
        if (lock(submission).isEmpty()) {
            add(submission, 1, grading, null);
        }
    }

    /** Replaces what the machine found. A person's mark stays. */
    @Transactional
    public void regrade(Submission submission, Grading grading) {
        Optional<StoredResult> old = lock(submission);
        add(
                submission,
                old.map(StoredResult::revision).orElse(0) + 1,
                grading,
                old.map(StoredResult::mark).orElse(null));
    }

    /** Gives or withdraws a person's mark. The submission must have a result. */
    @Transactional
    public void mark(Submission submission, @Nullable HandMark mark) {
        StoredResult old = lock(submission).orElseThrow();
        add(submission, old.revision() + 1, old.grading(), mark);
    }

    private void add(Submission submission, int revision, Grading grading, @Nullable HandMark mark) {
        StoredResult result = new StoredResult(submission.id(), revision, grading, mark, clock.instant());
        results.save(result);
        events.publishEvent(new ResultAdded(submission, result, revision == 1));
    }
}
