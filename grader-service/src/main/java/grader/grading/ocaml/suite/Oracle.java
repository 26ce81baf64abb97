package grader.grading.ocaml.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import grader.grading.ocaml.data.Form;
import grader.grading.ocaml.data.Specimen;
import grader.grading.ocaml.run.Callable;
import grader.grading.ocaml.run.Caller;
import grader.grading.ocaml.run.Ending;
import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.core.Literal;
import grader.lang.source.Limits;
import grader.lang.source.Tongue;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Runs the author's code, apart from any student's. Not thread-safe. */
public final class Oracle {
    /** What a property says of a result. */
    public record Opinion(Grade grade, String reason) {}

    private static final long STEPS = Limits.GRADING.steps();

    private final Subject subject;
    private final IdentityHashMap<Callable, Caller> callers = new IdentityHashMap<>();
    private long spent;

    public Oracle(Subject subject) {
        this.subject = subject;
    }

    public long spent() {
        return spent;
    }

    /** Nothing for an input that the precondition refuses. */
    public Optional<Example> example(Specimen input) {
        if (!holds(subject.precondition(), input)) {
            return Optional.empty();
        }
        List<Specimen> arguments = new ArrayList<>(input.parts());
        if (subject.keys().isPresent()) {
            if (!(call(subject.keys().get(), input.parts()) instanceof Ending.Returned keys)) {
                return Optional.empty();
            }
            arguments.add(0, keys.value());
        }
        long before = spent;
        Optional<Ending> expected = subject.reference().map(reference -> call(reference, arguments));
        return Optional.of(new Example(input, List.copyOf(arguments), expected, spent - before));
    }

    /** Whether a condition is true, or absent. One that raises an exception is false. */
    public boolean holds(Optional<Callable> condition, Specimen input) {
        return condition.isEmpty()
                || (call(condition.get(), input.parts()) instanceof Ending.Returned answer
                        && answer.value().equals(truth(true)));
    }

    /** Nothing when the property itself fails. */
    public Optional<Opinion> opinion(Callable property, Specimen input, Specimen result, Tongue tongue) {
        List<Specimen> arguments = new ArrayList<>(List.of(truth(tongue == Tongue.FR)));
        arguments.addAll(input.parts());
        arguments.add(result);
        if (!(call(property, arguments) instanceof Ending.Returned returned)) {
            return Optional.empty();
        }
        Specimen.Compound verdict = (Specimen.Compound) returned.value();
        Grade grade = Grade.valueOf(
                ((Form.Variant) verdict.form()).constructor().name().toUpperCase(Locale.ROOT));
        String reason = verdict.parts().stream()
                .map(part -> ((Literal.Str) ((Specimen.Atom) part).literal()).bytes())
                .map(bytes -> new String(bytes.getBytes(StandardCharsets.ISO_8859_1), UTF_8))
                .collect(joining());
        return Optional.of(new Opinion(grade, reason));
    }

    Ending call(Callable function, List<Specimen> arguments) {
        Caller caller = callers.computeIfAbsent(function, Caller::new);
        Ending ending = caller.call(arguments, STEPS);
        spent += caller.lastSteps();
        return ending;
    }

    private static Specimen truth(boolean value) {
        return new Specimen.Compound(new Form.Variant(value ? Constructor.TRUE : Constructor.FALSE), List.of());
    }
}
