package grader.playground;

import grader.lang.source.Text;
import grader.web.Refusal;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Bounds the playground's share of a node, in processors and in request threads, so that grading always has some. */
@Component
class Turns {
    private static final int MOST_WAITING = 16;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);
    private static final Text BUSY = new Text(
            "The playground is busy, and your program was not run. Try again in a moment.",
            "Le bac à sable est occupé, et votre programme n’a pas été exécuté. Réessayez dans un instant.");

    private final Set<Long> accounts = ConcurrentHashMap.newKeySet();
    private final Semaphore admitted;
    private final Semaphore running;
    private final Duration longestWait;

    Turns() {
        this(Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() / 2)), MOST_WAITING, LONGEST_WAIT);
    }

    Turns(int mostRunning, int mostWaiting, Duration longestWait) {
        this.admitted = new Semaphore(mostRunning + mostWaiting);
        this.running = new Semaphore(mostRunning, true);
        this.longestWait = longestWait;
    }

    /** Does the work when its turn comes. One person has one turn at a time. Throws a 429 if there is none soon. */
    <T> T take(long account, Supplier<T> work) {
        if (!accounts.add(account)) {
            throw busy();
        }
        try {
            return holding(admitted, Duration.ZERO, () -> holding(running, longestWait, work));
        } finally {
            accounts.remove(account);
        }
    }

    private static <T> T holding(Semaphore places, Duration wait, Supplier<T> work) {
        try {
            if (!places.tryAcquire(wait.toMillis(), TimeUnit.MILLISECONDS)) {
                throw busy();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw busy();
        }
        try {
            return work.get();
        } finally {
            places.release();
        }
    }

    private static Refusal busy() {
        return Refusal.tooSoon(BUSY, Duration.ofSeconds(1));
    }
}
