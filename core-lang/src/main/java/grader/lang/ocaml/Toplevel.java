package grader.lang.ocaml;

import grader.lang.ocaml.core.Expr;
import grader.lang.ocaml.core.Item;
import grader.lang.ocaml.library.Library;
import grader.lang.ocaml.machine.Comparison;
import grader.lang.ocaml.machine.Data;
import grader.lang.ocaml.machine.Outcome;
import grader.lang.ocaml.machine.Phrase;
import grader.lang.ocaml.machine.Store;
import grader.lang.ocaml.machine.Transcript;
import grader.lang.ocaml.typing.Scope;
import grader.lang.ocaml.typing.Type;
import grader.lang.ocaml.typing.Value;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A running OCaml system: the library, and the state of the scripts that it has run. It is cheap to make, shares
 * nothing mutable with any other, and is for one thread.
 */
public final class Toplevel {
    private final Transcript transcript = new Transcript();
    private final Store store = new Store(transcript);
    private @Nullable Scope scope;

    /** The scope of the whole library, from which texts are elaborated. */
    public static Scope library() {
        return Library.whole();
    }

    /** The scope of the last script that was run. */
    public Scope scope() {
        return scope == null ? library() : scope;
    }

    /**
     * Elaborates a text in {@link #scope()} and runs it.
     *
     * @throws Fault for a syntax or type error, or a text past the limits
     * @throws Unsupported for OCaml outside the subset
     */
    public Outcome load(String text, Budget budget) {
        return run(new Script(scope().elaborate(text, budget)), budget);
    }

    /**
     * Runs a script, after those whose names it uses. It stops at the first phrase that does not return, and the names
     * of that phrase and the later ones have no value. Otherwise it gives the value of the last phrase.
     */
    public Outcome run(Script script, Budget budget) {
        scope = script.elaboration().scope();
        return store.run(script.phrases(), budget);
    }

    /** The value of a name in {@link #scope()}. */
    public Optional<Data> value(String path) {
        return scope().value(path).flatMap(this::value);
    }

    /** The value of a name of any script that was run here, or of the library. */
    public Optional<Data> value(Value name) {
        if (name.code() instanceof Expr.Var use) {
            return store.value(use.variable()).or(() -> Library.VALUES.value(use.variable()));
        }
        Phrase phrase = new Phrase(new Item.Evaluate(name.code(), name.code().at()), Library.VALUES);
        return store.run(phrase, new Budget(Limits.GRADING)) instanceof Outcome.Returned returned
                ? Optional.of(returned.value())
                : Optional.empty();
    }

    /** Applies a function to arguments, which must have its types. A host function may call this too. */
    public Outcome apply(Data function, List<Data> arguments, Budget budget) {
        return store.apply(function, arguments, budget);
    }

    /** What was printed since this was last called. */
    public String takeOutput() {
        return Utf8.decode(transcript.take());
    }

    /** Structural equality, as {@code compare} sees it. Throws a {@link Fault} past a limit, as on a cyclic value. */
    public static boolean equal(Data left, Data right, Budget budget) {
        return Comparison.same(left, right, budget);
    }

    /** A value as OCaml's toplevel shows it, on one line, with {@code ...} for what is too long or too deep. */
    public static String show(Data value, Type type) {
        return new ValuePrinter().show(value, type);
    }

    /** An exception, as in {@code Failure "hd"}. */
    public static String showException(Data exception) {
        return ValuePrinter.exception(exception);
    }
}
