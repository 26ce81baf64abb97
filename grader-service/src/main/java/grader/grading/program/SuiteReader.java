package grader.grading.program;

import grader.exercise.BrokenExercise;
import grader.exercise.Keys;
import grader.grading.kind.Forbidden;
import grader.grading.kind.LanguageKeys;
import grader.lang.program.Datum;
import grader.lang.program.Language;
import grader.lang.program.Routine;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads the tests of an exercise, and refuses those that its reference cannot settle. */
final class SuiteReader {
    private static final String CASES = "cases";
    private static final String MAX_STEPS = "max-steps";

    static final Set<String> KEYS = Set.of(
            Inputs.KEY,
            CASES,
            MAX_STEPS,
            LanguageKeys.STRATEGY,
            Forbidden.KEY,
            Constraints.IN_PLACE,
            Constraints.CONSTANT_STACK);

    private static final int DEFAULT_STEPS = 1_000_000;
    private static final int MOST_CASES = 20;

    private final Keys keys;
    private final Language language;
    private final Inputs inputs;
    private final Reference reference;

    /** @param language that of the answers */
    SuiteReader(Keys keys, Language language, String source, Routine routine) {
        this.keys = keys;
        this.language = language;
        this.inputs = Inputs.read(keys);
        long steps = keys.has(MAX_STEPS) ? keys.integer(MAX_STEPS, 1, (int) Limits.GRADING.steps()) : DEFAULT_STEPS;
        this.reference =
                new Reference(source, routine, LanguageKeys.strategy(keys, language), Limits.GRADING.withSteps(steps));
    }

    Suite read() {
        List<Example> cases = keys.has(CASES) ? examples(CASES) : List.of();
        if (cases.size() > MOST_CASES) {
            throw keys.broken(CASES, "lists more than " + MOST_CASES + " cases");
        }
        Constraints constraints =
                new Constraints(Forbidden.read(keys, language), keys.flag(Constraints.IN_PLACE), growth());
        return new Suite(reference, inputs, cases, generated(), constraints);
    }

    private List<Example> generated() {
        List<List<Datum>> drawn = inputs.draw(Suite.GENERATED, 1, reference.source());
        List<Example> examples = reference.answer(drawn, Suite.REFERENCE_STEPS);
        if (examples.isEmpty() && reference.caller().call(drawn.get(0)) instanceof Trial.Stopped stopped) {
            throw unsettled(Inputs.KEY, drawn.get(0), stopped.fault());
        }
        return examples;
    }

    private List<Example> growth() {
        if (!keys.has(Constraints.CONSTANT_STACK)) {
            return List.of();
        }
        List<Example> pair = examples(Constraints.CONSTANT_STACK);
        if (pair.size() != 2 || pair.stream().anyMatch(example -> example.expected() instanceof Trial.Stopped)) {
            throw keys.broken(
                    Constraints.CONSTANT_STACK, "must list two inputs that the reference accepts, the smaller first");
        }
        return pair;
    }

    private List<Example> examples(String key) {
        List<Example> examples = new ArrayList<>();
        for (Keys values : keys.mappings(key)) {
            List<Datum> arguments = inputs.given(values);
            Trial trial = reference.caller().call(arguments);
            if (trial instanceof Trial.Stopped stopped && stopped.fault().kind() != Fault.Kind.RUNTIME) {
                throw unsettled(key, arguments, stopped.fault());
            }
            examples.add(new Example(arguments, trial));
        }
        return examples;
    }

    private BrokenExercise unsettled(String key, List<Datum> arguments, Fault fault) {
        return keys.broken(
                key,
                "gives `" + inputs.show(arguments) + "`, which the reference cannot answer. "
                        + fault.sentence().en());
    }
}
