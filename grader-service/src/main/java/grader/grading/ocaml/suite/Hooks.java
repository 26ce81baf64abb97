package grader.grading.ocaml.suite;

import grader.exercise.Keys;
import grader.grading.ocaml.answer.Context;
import grader.grading.ocaml.answer.Signature;
import grader.grading.ocaml.answer.Slice;
import grader.grading.ocaml.data.Domain;
import grader.grading.ocaml.data.Domains;
import grader.grading.ocaml.data.Form;
import grader.grading.ocaml.data.Specimen;
import grader.grading.ocaml.run.Callable;
import grader.lang.ocaml.typing.Scope;
import grader.lang.ocaml.typing.Type;
import java.util.List;
import java.util.Optional;

/** Reads the keys whose values are OCaml expressions, in the context of the tests. */
record Hooks(Context tests, Signature signature, Domain inputs) {
    static final String PRECONDITION = "precondition";
    static final String WHEN = "when";
    static final String PROPERTY = "property";
    static final String GENERATOR = "generator";
    static final String CASES = "cases";
    static final String KEYS = "keys";

    Optional<Callable> condition(Keys keys, String key) {
        return onArguments(keys, key, type("bool"));
    }

    Optional<Callable> keys(Keys keys) {
        return onArguments(keys, KEYS, Signature.listOf(signature.key(), tests.scope()));
    }

    /** It takes whether to speak French, the arguments and the result. */
    Optional<Callable> property(Keys keys) {
        Type verdict = type("grader_verdict");
        Type own =
                Signature.arrows(signature.parameters(), Signature.arrows(List.of(signature.observation()), verdict));
        String wrapper =
                "fun grader_tongue %1$s grader_result -> grader_french := grader_tongue; grader_hook %1$s grader_result";
        return hook(keys, PROPERTY, own, wrapper.formatted(names()), Domains.ofResult(verdict));
    }

    /** It takes a seed and a size, and returns a list of one input. */
    Optional<Callable> generator(Keys keys) {
        Type own = Signature.arrows(List.of(type("int")), written());
        String wrapper = "fun grader_start grader_size -> grader_seed := grader_start; [grader_hook grader_size]";
        return hook(keys, GENERATOR, own, wrapper, listOfInputs());
    }

    /** It takes any integer, and returns a list of inputs. */
    Optional<Callable> cases(Keys keys) {
        return hook(keys, CASES, Signature.listOf(written(), tests.scope()), "fun _ -> grader_hook", listOfInputs());
    }

    /** The tuples of arguments in a list that a generator or the cases gave. */
    List<Specimen> inputsIn(Specimen list) {
        boolean bare = signature.parameters().size() == 1;
        return list.parts().stream()
                .map(input -> bare ? Specimen.tuple(List.of(input)) : input)
                .toList();
    }

    private Domain listOfInputs() {
        boolean bare = signature.parameters().size() == 1;
        return new Domain.Sequence(Form.Plain.LIST, bare ? inputs.part(Form.Plain.TUPLE, 0) : inputs);
    }

    /** The type of an input as an author writes it. */
    private Type written() {
        return Signature.tuple(
                signature.parameters().stream().map(this::tabulated).toList());
    }

    private Type tabulated(Type type) {
        return type.expanded() instanceof Type.Arrow arrow
                ? Signature.listOf(new Type.Tuple(List.of(arrow.parameter(), tabulated(arrow.result()))), tests.scope())
                : type;
    }

    private Optional<Callable> onArguments(Keys keys, String key, Type result) {
        Type own = Signature.arrows(signature.parameters(), result);
        return hook(keys, key, own, "fun %1$s -> grader_hook %1$s".formatted(names()), Domains.ofResult(result));
    }

    private Optional<Callable> hook(Keys keys, String key, Type type, String wrapper, Domain result) {
        if (!keys.has(key)) {
            return Optional.empty();
        }
        Scope scope = tests.scope();
        Type wanted = Signature.onIntegers(type, scope);
        Context.Entry own = Sources.blaming(keys, key, () -> tests.entry("(" + keys.text(key) + "\n)"), false);
        if (!scope.admits(own.function().type(), wanted)) {
            throw keys.broken(
                    key, "has the type `" + own.function().type() + "`, and must have the type `" + wanted + "`");
        }
        Context.Entry entry =
                own.context().then("let grader_hook = " + own.function().name()).entry(wrapper);
        Slice slice = entry.slice(own.function().code());
        // The harness has state, which each call sets; the author answers for any other.
        return Optional.of(entry.callable(slice, result).keepingState());
    }

    private String names() {
        return String.join(" ", signature.names());
    }

    private Type type(String text) {
        return tests.scope().type(text);
    }
}
