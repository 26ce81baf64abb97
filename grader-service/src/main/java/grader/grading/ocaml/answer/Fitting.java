package grader.grading.ocaml.answer;

import static java.util.stream.Collectors.joining;

import grader.grading.ocaml.data.Domain;
import grader.grading.ocaml.data.Domains;
import grader.grading.ocaml.run.Callable;
import grader.lang.ocaml.core.Unsupported;
import grader.lang.ocaml.typing.Scope;
import grader.lang.ocaml.typing.Type;
import grader.lang.ocaml.typing.Value;
import grader.lang.source.Fault;
import java.util.List;
import java.util.Optional;

/**
 * Finds how a definition can serve as the function that was asked for.
 *
 * @param forms the author's functions that turn a function of another type into one of the right type
 * @param globals the answer's values, one of which may be a table that the function fills
 */
public record Fitting(Context context, Signature signature, List<String> forms, List<Value> globals) {
    private static final String KEYS = "grader_keys";
    private static final int MOST_GLOBALS = 4;

    /**
     * A definition that serves.
     *
     * @param general whether it has every instance of a polymorphic signature
     */
    public record Fit(Value definition, Slice slice, Callable callable, boolean general) {}

    public Optional<Fit> fit(Value definition) {
        if (!(definition.type().expanded() instanceof Type.Arrow)) {
            return Optional.empty();
        }
        return fit(definition, reference(definition), definition.type())
                .or(() -> forms.stream()
                        .map(form -> "(" + form + " " + reference(definition) + ")")
                        .flatMap(function -> adapted(definition, function).stream())
                        .findFirst());
    }

    /** Whether a definition that does not fit takes the right arguments, and may return a table of another design. */
    public boolean mayReturnATable(Value definition) {
        return signature.table()
                && definition.type().expanded() instanceof Type.Arrow
                && resultOf(definition.type(), signature.parameters())
                        .filter(Tables::mightBeOne)
                        .isPresent();
    }

    /** Whether a definition that does not fit takes the right arguments, and returns {@code ()} for a table. */
    public boolean mayDropATable(Value definition) {
        return signature.table()
                && definition.type().expanded() instanceof Type.Arrow
                && resultOf(definition.type(), signature.parameters())
                        .filter(result ->
                                result.expanded().equals(context.scope().type("unit")))
                        .isPresent();
    }

    private Optional<Fit> adapted(Value definition, String function) {
        String names = String.join(" ", signature.names());
        return entry("fun " + names + " -> " + function + " " + names)
                .flatMap(probe -> fit(definition, function, probe.function().type()));
    }

    private Optional<Fit> fit(Value definition, String function, Type type) {
        Scope scope = context.scope();
        Type called = signature.called(scope);
        String head = "fun " + (signature.table() ? KEYS + " " : "") + String.join(" ", signature.names()) + " -> ";
        for (Spellings.Spelling spelling : Spellings.of(signature)) {
            List<String> bodies = resultOf(type, spelling.parameters())
                    .map(result -> bodies(spelling.call(function), result))
                    .orElse(List.of());
            for (String body : bodies) {
                Optional<Context.Entry> entry = entry(head + body)
                        .filter(each -> scope.admits(each.function().type(), Signature.onIntegers(called, scope)));
                if (entry.isPresent()) {
                    // A partial application is not generalised, which is no fault of the method.
                    boolean weak = definition.type().variables().stream().anyMatch(each -> !each.isGeneric());
                    boolean general =
                            weak || scope.admits(entry.get().function().type(), called);
                    Slice slice = entry.get().slice(definition.code());
                    Domain result = Domains.ofResult(signature.observation());
                    return Optional.of(new Fit(definition, slice, entry.get().callable(slice, result), general));
                }
            }
        }
        return Optional.empty();
    }

    /** Expressions, one of which may be what is judged of a call. */
    private List<String> bodies(String call, Type result) {
        if (!signature.observed().isEmpty()) {
            return List.of(signature.observed().stream()
                    .map(signature.names()::get)
                    .collect(joining(", ", "let _ = " + call + " in (", ")")));
        }
        if (!signature.table()) {
            return List.of(call);
        }
        if (!result.expanded().equals(context.scope().type("unit"))) {
            return Tables.entries(call, result, KEYS);
        }
        return globals.stream()
                .filter(global -> Tables.mightBeOne(global.type()))
                .limit(MOST_GLOBALS)
                .flatMap(global -> Tables.entries(call + "; " + reference(global), global.type(), KEYS).stream())
                .toList();
    }

    /** The result of a function of this type on these arguments, if it can take them. */
    private Optional<Type> resultOf(Type function, List<Type> parameters) {
        Scope scope = context.scope();
        Optional<Type> type = scope.common(unlabelled(function), Signature.arrows(parameters, scope.type("_")));
        for (int at = 0; at < parameters.size(); at++) {
            type = type.map(each -> ((Type.Arrow) each.expanded()).result());
        }
        return type;
    }

    /** The type as a call with no labels sees it. */
    private static Type unlabelled(Type type) {
        if (!(type.expanded() instanceof Type.Arrow arrow)) {
            return type;
        }
        Type rest = unlabelled(arrow.result());
        return arrow.label().startsWith("?") ? rest : new Type.Arrow("", arrow.parameter(), rest);
    }

    private Optional<Context.Entry> entry(String function) {
        try {
            return Optional.of(context.entry(function));
        } catch (Fault | Unsupported doesNotFit) {
            return Optional.empty();
        }
    }

    /** The parentheses are for operators. */
    private static String reference(Value value) {
        return "( " + value.name() + " )";
    }
}
