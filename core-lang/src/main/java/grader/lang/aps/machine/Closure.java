package grader.lang.aps.machine;

import org.jspecify.annotations.Nullable;

/** A function or a procedure. Its cells hold what its free names are bound to: values, or addresses. */
final class Closure extends Counted {
    final Code code;

    Closure(Code code, @Nullable Object[] captured) {
        super(captured);
        this.code = code;
    }
}
