package grader.grading.ocaml.suite;

import static java.util.stream.Collectors.toSet;

import grader.exercise.Keys;
import grader.grading.kind.Setting;
import grader.grading.ocaml.answer.Context;
import grader.grading.ocaml.answer.Fitting;
import grader.grading.ocaml.answer.Signature;
import grader.grading.ocaml.data.Domain;
import grader.grading.ocaml.data.Domains;
import grader.grading.ocaml.data.Specimen;
import grader.grading.ocaml.run.Callable;
import grader.grading.ocaml.run.Ending;
import grader.lang.ocaml.typing.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that an exercise asks. Threads may share it.
 *
 * @param base the context that an answer follows
 * @param forbidden the values that an answer may not use
 */
public record Suite(Sources sources, Context base, List<Wanted> functions, List<Value> forbidden) {
    private static final String FUNCTIONS = "functions";
    private static final String FORBID = "forbid";
    private static final String TYPE = "type";
    private static final String ANY_NAME = "any-name";
    private static final String FOLLOW_THROUGH = "follow-through";
    private static final String FORMS = "forms";
    private static final String CHECKS = "checks";

    public static final Set<String> KEYS =
            Set.of(Sources.PRELUDE, Sources.GIVEN, Sources.REFERENCE, Sources.TESTS, FUNCTIONS, FORBID);

    private static final Set<String> FUNCTION_KEYS =
            Set.of(GroupReader.NAME, TYPE, ANY_NAME, FOLLOW_THROUGH, FORMS, CHECKS, Hooks.PRECONDITION, Hooks.KEYS);

    public static Suite read(Setting setting) {
        Sources sources = Sources.read(setting);
        Context base = sources.base();
        List<Wanted> functions = new ArrayList<>();
        for (Keys keys : setting.keys().mappings(FUNCTIONS)) {
            keys.allowOnly(Stream.concat(FUNCTION_KEYS.stream(), GroupReader.INHERITED.stream())
                    .collect(toSet()));
            String module = "Grader_forms" + functions.size();
            List<String> forms = Sources.file(setting, keys, FORMS, base).values().stream()
                    .map(form -> module + "." + form.name())
                    .toList();
            if (!forms.isEmpty()) {
                base = base.then("module " + module + " = struct\n" + Sources.text(setting, keys, FORMS) + "\nend");
            }
            Wanted wanted = wanted(keys, sources, forms);
            if (functions.stream().anyMatch(other -> other.name().equals(wanted.name()))) {
                throw keys.broken(GroupReader.NAME, "is that of another function");
            }
            functions.add(wanted);
        }
        return new Suite(sources, base, List.copyOf(functions), forbidden(setting.keys(), base));
    }

    private static Wanted wanted(Keys keys, Sources sources, List<String> forms) {
        String name = keys.text(GroupReader.NAME);
        if (!name.matches("[a-z_][\\w']*")) {
            throw keys.broken(GroupReader.NAME, "must be the name of an OCaml function, not `" + name + "`");
        }
        Signature signature = Sources.blaming(
                keys, TYPE, () -> Signature.read(keys.text(TYPE), sources.base().scope()), false);
        if (signature.parameters().isEmpty()) {
            throw keys.broken(TYPE, "must be the type of a function, with no labels");
        }
        if (signature.table() != keys.has(Hooks.KEYS)) {
            throw keys.broken(
                    Hooks.KEYS, signature.table() ? "is missing, and a table needs it" : "only goes with a table");
        }
        Domain inputs = Sources.blaming(keys, TYPE, () -> Domains.ofArguments(signature.parameters()), false);
        Sources.blaming(keys, TYPE, () -> Domains.ofResult(signature.observation()), false);
        Hooks hooks = new Hooks(sources.tests(), signature, inputs);
        Subject subject = new Subject(
                name,
                signature,
                inputs,
                reference(keys, sources, signature),
                hooks.condition(keys, Hooks.PRECONDITION),
                signature.table() ? hooks.keys(keys) : Optional.empty());
        GroupReader reader = new GroupReader(keys, subject, hooks);
        List<Group> groups = keys.has(CHECKS)
                ? keys.mappings(CHECKS).stream().map(reader::check).toList()
                : List.of(reader.whole());
        if (changesNothing(signature, groups)) {
            throw keys.broken(
                    TYPE, "returns `unit`, and the reference changes no argument; what is printed is not compared");
        }
        return new Wanted(subject, keys.flag(ANY_NAME), keys.flag(FOLLOW_THROUGH), forms, groups);
    }

    private static Optional<Callable> reference(Keys keys, Sources sources, Signature signature) {
        Fitting fitting = new Fitting(sources.solved(), signature, List.of(), sources.solutions());
        return sources.solutions().stream()
                .filter(value -> value.name().equals(keys.text(GroupReader.NAME)))
                .findFirst()
                .map(value -> fitting.fit(value)
                        .filter(Fitting.Fit::general)
                        .orElseThrow(() -> keys.broken(TYPE, "is not that of the reference, `" + value.type() + "`"))
                        .callable());
    }

    /** Any answer would then pass. */
    private static boolean changesNothing(Signature signature, List<Group> groups) {
        if (signature.observed().isEmpty()) {
            return false;
        }
        return groups.stream().flatMap(group -> group.examples().stream()).allMatch(example -> {
            List<Specimen> before =
                    signature.observed().stream().map(example.arguments()::get).toList();
            Specimen unchanged = before.size() == 1 ? before.get(0) : Specimen.tuple(before);
            return example.expected().equals(Optional.of(new Ending.Returned(unchanged)));
        });
    }

    private static List<Value> forbidden(Keys keys, Context base) {
        return (keys.has(FORBID) ? keys.texts(FORBID) : List.<String>of())
                .stream()
                        .map(name -> base.scope()
                                .value(name)
                                .orElseThrow(() -> keys.broken(
                                        FORBID, "names `" + name + "`, which is not a value of the library")))
                        .toList();
    }
}
