package grader.lang.lazy;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Code that waits to be evaluated, or the value that it gave: the paper's <i>glaçon</i>. */
final class Thunk {
    private static final int NOT_RUNNING = -1;

    private @Nullable Code code;
    private @Nullable Environment environment;
    private @Nullable Value value;

    /** While it is being evaluated: how many lines had been printed when that began. */
    private int runningSince = NOT_RUNNING;

    private int lastCensus;

    static Thunk of(Value value) {
        Thunk thunk = new Thunk();
        thunk.value = value;
        return thunk;
    }

    /** Sets what it stands for. A recursive definition makes the thunk first, to put it in its own environment. */
    Thunk delay(Code delayed, Environment scope) {
        code = delayed;
        environment = scope;
        return this;
    }

    @Nullable
    Value value() {
        return value;
    }

    Code code() {
        return Objects.requireNonNull(code);
    }

    Environment environment() {
        return Objects.requireNonNull(environment);
    }

    boolean isRunning() {
        return runningSince != NOT_RUNNING;
    }

    boolean hasPrinted(int linesNow) {
        return linesNow > runningSince;
    }

    void start(int linesNow) {
        runningSince = linesNow;
    }

    /** Ends an evaluation whose result is not kept. */
    void stop() {
        runningSince = NOT_RUNNING;
    }

    void thaw(Value result) {
        value = result;
        code = null;
        environment = null;
    }

    /** Whether this census meets it for the first time. */
    boolean isNewTo(Census census) {
        boolean isNew = lastCensus != census.number();
        lastCensus = census.number();
        return isNew;
    }
}
