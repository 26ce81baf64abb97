package grader.lang.lazy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A term seen as a primitive with some of its arguments, or all, but not more. */
record Call(Term.Prim head, List<Term> arguments) {
    static Optional<Call> of(Term term) {
        Deque<Term> arguments = new ArrayDeque<>(Primitive.MOST_ARGUMENTS);
        Term head = term;
        while (head instanceof Term.App app && arguments.size() < Primitive.MOST_ARGUMENTS) {
            arguments.push(app.argument());
            head = app.function();
        }
        if (head instanceof Term.Prim prim
                && arguments.size() <= prim.primitive().arity()) {
            return Optional.of(new Call(prim, List.copyOf(arguments)));
        }
        return Optional.empty();
    }

    /** The call, if the term is a primitive with all its arguments. */
    static Optional<Call> complete(Term term) {
        return of(term).filter(Call::isComplete);
    }

    Primitive primitive() {
        return head.primitive();
    }

    boolean isComplete() {
        return arguments.size() == primitive().arity();
    }

    Term argument(int index) {
        return arguments.get(index);
    }

    /** The call as a term, with one argument replaced. */
    Term with(int index, Term replacement) {
        Term term = head;
        for (int i = 0; i < arguments.size(); i++) {
            term = new Term.App(term, i == index ? replacement : arguments.get(i));
        }
        return term;
    }
}
