package grader.submission;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/** Lets a request wait for a result, and wakes it as soon as this node has stored it. */
@Component
class AwaitedResults {
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    /** Another node's result wakes nobody here, so the database is asked again this often. */
    private static final Duration RECHECK = Duration.ofMillis(250);

    private final Results results;
    private final Map<UUID, CountDownLatch> waiting = new ConcurrentHashMap<>();

    AwaitedResults(Results results) {
        this.results = results;
    }

    Optional<StoredResult> await(UUID submissionId) {
        long start = System.nanoTime();
        CountDownLatch stored = waiting.computeIfAbsent(submissionId, id -> new CountDownLatch(1));
        try {
            Optional<StoredResult> result = results.current(submissionId);
            boolean announced = false;
            while (result.isEmpty() && !announced && System.nanoTime() - start < PATIENCE.toNanos()) {
                announced = stored.await(RECHECK.toMillis(), TimeUnit.MILLISECONDS);
                result = results.current(submissionId);
            }
            return result;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } finally {
            waiting.remove(submissionId, stored);
        }
    }

    /** To be called once the result is committed. */
    void announce(UUID submissionId) {
        CountDownLatch stored = waiting.get(submissionId);
        if (stored != null) {
            stored.countDown();
        }
    }
}
