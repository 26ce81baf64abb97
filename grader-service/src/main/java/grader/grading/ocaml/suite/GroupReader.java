package grader.grading.ocaml.suite;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import grader.exercise.Keys;
import grader.grading.ocaml.data.Enumeration;
import grader.grading.ocaml.data.Sampler;
import grader.grading.ocaml.data.Specimen;
import grader.grading.ocaml.run.Callable;
import grader.grading.ocaml.run.Ending;
import grader.lang.ocaml.core.Literal;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the checks of one function, and computes what the reference does on their inputs. */
final class GroupReader {
    static final String NAME = "name";
    private static final String WEIGHT = "weight";
    private static final String COUNT = "count";
    private static final String CREDIT = "credit";

    /** The keys that a check takes from its function when it does not set them. */
    static final Set<String> INHERITED = Set.of(WEIGHT, COUNT, CREDIT, Hooks.PROPERTY, Hooks.GENERATOR, Hooks.CASES);

    private static final int DRAWN = 100;
    private static final int SMALLEST = 50;
    private static final int LARGEST_SIZE = 20;
    private static final int ATTEMPTS_PER_INPUT = 10;
    private static final long MOST_STEPS = 20_000_000;
    private static final int MODULUS = Integer.MAX_VALUE;

    private final Keys function;
    private final Subject subject;
    private final Hooks hooks;
    private final Oracle oracle;

    GroupReader(Keys function, Subject subject, Hooks hooks) {
        this.function = function;
        this.subject = subject;
        this.hooks = hooks;
        this.oracle = new Oracle(subject);
    }

    /** The one check of a function that lists none. */
    Group whole() {
        return read(function, Text.of(subject.name()));
    }

    Group check(Keys keys) {
        keys.allowOnly(
                Stream.concat(INHERITED.stream(), Stream.of(NAME, Hooks.WHEN)).collect(toSet()));
        return read(keys, keys.translated(NAME));
    }

    private Group read(Keys keys, Text name) {
        Optional<Callable> filter = hooks.condition(keys, Hooks.WHEN);
        Optional<Callable> property = hooks.property(owner(keys, Hooks.PROPERTY));
        if (property.isEmpty() && subject.reference().isEmpty()) {
            throw keys.broken(Hooks.PROPERTY, "is missing, and no reference defines `" + subject.name() + "`");
        }
        List<Example> examples = examples(keys, filter);
        if (examples.isEmpty()) {
            throw keys.broken(NAME, "has no input that meets its conditions; give `cases` or a `generator`");
        }
        for (Example example : examples) {
            property.ifPresent(each -> checkReference(owner(keys, Hooks.PROPERTY), each, example));
        }
        Keys credit = owner(keys, CREDIT);
        boolean shared = credit.has(CREDIT) && credit.choice(CREDIT, Map.of("all-inputs", false, "each-input", true));
        return new Group(name, number(keys, WEIGHT, 1, 100, 1), filter, property, shared, examples);
    }

    private List<Example> examples(Keys keys, Optional<Callable> filter) {
        Map<Specimen, Optional<Example>> tried = new LinkedHashMap<>();
        Consumer<Specimen> add = input -> tried.computeIfAbsent(input, each -> example(filter, each));
        Keys listing = owner(keys, Hooks.CASES);
        hooks.cases(listing)
                .ifPresent(cases -> inputs(listing, Hooks.CASES, cases, 0).forEach(add));
        int count = number(keys, COUNT, 0, 1000, DRAWN);
        Keys drawing = owner(keys, Hooks.GENERATOR);
        Optional<Callable> generator = hooks.generator(drawing);
        if (generator.isEmpty() && count > 0) {
            List<Specimen> smallest = new Enumeration().smallest(subject.inputs(), SMALLEST);
            if (smallest.isEmpty()) {
                return List.of();
            }
            smallest.forEach(add);
        }
        Sampler sampler = new Sampler(0);
        Random seeds = new Random(0);
        int found = 0;
        for (int attempt = 0; found < count && attempt < ATTEMPTS_PER_INPUT * count; attempt++) {
            int size = (attempt % count) * (LARGEST_SIZE + 1) / count;
            Specimen input = generator.isPresent()
                    ? inputs(drawing, Hooks.GENERATOR, generator.get(), seeds.nextInt(1, MODULUS), size)
                            .get(0)
                    : sampler.arguments(subject.inputs(), size);
            if (!tried.containsKey(input)) {
                add.accept(input);
                found += requireNonNull(tried.get(input)).isPresent() ? 1 : 0;
            }
        }
        return tried.values().stream().flatMap(Optional::stream).toList();
    }

    private Optional<Example> example(Optional<Callable> filter, Specimen input) {
        Optional<Example> example = oracle.holds(filter, input) ? oracle.example(input) : Optional.empty();
        Ending expected = example.flatMap(Example::expected).orElse(null);
        if (expected instanceof Ending.Stopped) {
            throw function.broken(
                    NAME,
                    "has a reference that " + failure(expected) + " on `" + Subject.call(subject.name(), input)
                            + "`; a `precondition` can keep such inputs out");
        }
        if (oracle.spent() > MOST_STEPS) {
            throw function.broken(
                    NAME, "takes more than " + MOST_STEPS + " steps to prepare; lower `count`, or give smaller inputs");
        }
        return example;
    }

    /** A result equal to the reference's is accepted unexamined, so the reference must pass. */
    private void checkReference(Keys keys, Callable property, Example example) {
        if (example.expected().orElse(null) instanceof Ending.Returned returned) {
            Optional<Oracle.Opinion> opinion = oracle.opinion(property, example.input(), returned.value(), Tongue.EN);
            if (opinion.filter(each -> each.grade() == Grade.PASS).isEmpty()) {
                throw keys.broken(
                        Hooks.PROPERTY,
                        "does not pass the reference on `" + Subject.call(subject.name(), example.input()) + "`: "
                                + opinion.map(Oracle.Opinion::reason)
                                        .orElse("it raises an exception or passes a limit"));
            }
        }
    }

    private List<Specimen> inputs(Keys keys, String key, Callable source, int... arguments) {
        Ending ending = oracle.call(
                source,
                IntStream.of(arguments)
                        .<Specimen>mapToObj(each -> new Specimen.Atom(new Literal.Int(each)))
                        .toList());
        if (ending instanceof Ending.Returned list) {
            return hooks.inputsIn(list.value());
        }
        throw keys.broken(key, failure(ending));
    }

    private static String failure(Ending ending) {
        if (ending instanceof Ending.Raised raised) {
            return "raises `" + raised.shown() + "`";
        }
        return "stops (" + ((Ending.Stopped) ending).limit().reason().en() + ")";
    }

    private int number(Keys keys, String key, int least, int most, int otherwise) {
        return owner(keys, key).has(key) ? owner(keys, key).integer(key, least, most) : otherwise;
    }

    private Keys owner(Keys check, String key) {
        return check.has(key) ? check : function;
    }
}
