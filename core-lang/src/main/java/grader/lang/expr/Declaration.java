package grader.lang.expr;

import java.util.List;
import java.util.Optional;

/** What a program is a list of. */
sealed interface Declaration {
    Binder binder();

    Expression body();

    default String name() {
        return binder().name();
    }

    record Def(Binder binder, List<Binder> parameters, Expression body) implements Declaration {}

    /** A {@code val}, or a bare expression, whose name is empty. */
    record Val(Binder binder, Expression body) implements Declaration {
        static Val of(Expression bare) {
            return new Val(new Binder("", Optional.empty(), bare.at()), bare);
        }

        boolean isBare() {
            return name().isEmpty();
        }
    }
}
