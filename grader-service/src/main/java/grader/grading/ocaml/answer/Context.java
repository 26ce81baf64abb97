package grader.grading.ocaml.answer;

import grader.grading.ocaml.data.Domain;
import grader.grading.ocaml.run.Callable;
import grader.lang.ocaml.Script;
import grader.lang.ocaml.core.Expr;
import grader.lang.ocaml.core.Item;
import grader.lang.ocaml.typing.Elaboration;
import grader.lang.ocaml.typing.Scope;
import grader.lang.ocaml.typing.Value;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Texts that follow the library: the names that they leave, and the phrases to run. Threads may share it. */
public record Context(Scope scope, List<Item> items) {
    private static final String ENTRY = "grader_entry";

    /** A context that ends with a function for the grader to call. */
    public record Entry(Context context, Value function) {
        /** The phrases that it needs, when its job is to call {@code tested}. */
        public Slice slice(Expr tested) {
            return new Slice(context.items(), tested);
        }

        public Callable callable(Slice slice, Domain result) {
            Elaboration needed = new Elaboration(
                    context.scope(), slice.items(), List.of(function), List.of(), Optional.empty(), List.of());
            return new Callable(new Script(needed), function, result, slice.hasState());
        }
    }

    public static Budget budget() {
        return new Budget(Limits.GRADING);
    }

    public Context then(Elaboration text) {
        return new Context(
                text.scope(),
                Stream.concat(items.stream(), text.items().stream()).toList());
    }

    /** Throws a {@link Fault} or an {@code Unsupported} for a text that is wrong. */
    public Context then(String text) {
        return then(scope.elaborate(text, budget()));
    }

    /** Throws a {@link Fault} or an {@code Unsupported} for an expression that is wrong. */
    public Entry entry(String function) {
        Context next = then("let " + ENTRY + " = " + function);
        return new Entry(next, next.scope().value(ENTRY).orElseThrow());
    }
}
