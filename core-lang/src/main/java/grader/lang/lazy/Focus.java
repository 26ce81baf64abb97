package grader.lang.lazy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A term cut into an evaluation context and what is in its hole. The contexts are the paper's, with the {@code E e}
 * that it leaves out:
 *
 * <pre>E ::= □ | E e | op E e | op n E | ifz E e e | affiche E | match E with …</pre>
 *
 * @param inside a redex, a term that is stuck, or the whole term when that is a value
 * @param context its layers, innermost first
 */
record Focus(Term inside, List<UnaryOperator<Term>> context) {
    private record Layer(Term needed, UnaryOperator<Term> rebuild) {}

    static Focus of(Term term) {
        Deque<UnaryOperator<Term>> context = new ArrayDeque<>();
        Term inside = term;
        for (Optional<Layer> layer = layer(inside); layer.isPresent(); layer = layer(inside)) {
            context.push(layer.get().rebuild());
            inside = layer.get().needed();
        }
        return new Focus(inside, List.copyOf(context));
    }

    /** An integer, a function, a primitive that lacks arguments, or a list cell, whatever it holds. */
    static boolean isValue(Term term) {
        return term instanceof Term.Num
                || term instanceof Term.Fun
                || Call.of(term)
                        .filter(call -> !call.isComplete() || call.primitive().forced() == 0)
                        .isPresent();
    }

    /** The whole term, with something else in the hole. */
    Term plug(Term replacement) {
        Term term = replacement;
        for (UnaryOperator<Term> layer : context) {
            term = layer.apply(term);
        }
        return term;
    }

    private static Optional<Layer> layer(Term term) {
        return needed(term).filter(layer -> !isValue(layer.needed()));
    }

    private static Optional<Layer> needed(Term term) {
        Optional<Call> call = Call.complete(term);
        if (call.isPresent()) {
            return forcedArgument(call.get());
        }
        if (term instanceof Term.App app) {
            return Optional.of(new Layer(app.function(), function -> new Term.App(function, app.argument())));
        }
        if (term instanceof Term.Match m) {
            return Optional.of(new Layer(
                    m.list(), list -> new Term.Match(list, m.ifNil(), m.head(), m.tail(), m.ifCons(), m.at())));
        }
        return Optional.empty();
    }

    private static Optional<Layer> forcedArgument(Call call) {
        for (int i = 0; i < call.primitive().forced(); i++) {
            int index = i;
            if (!(call.argument(index) instanceof Term.Num)) {
                return Optional.of(new Layer(call.argument(index), argument -> call.with(index, argument)));
            }
        }
        return Optional.empty();
    }
}
