package grader.grading.program;

import grader.grading.kind.Mark;
import grader.grading.kind.Verdict;
import grader.lang.program.Datum;
import grader.lang.program.Routine;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tests one answer. */
final class Examination {
    static final Text PROGRAM = new Text("program", "programme");

    private static final long STEPS_PER_ANSWER = 25_000_000;
    private static final long STEPS_FOR_SHRINKING = 6_000_000;
    private static final int MOST_SHRINKING_CALLS = 2000;

    private static final Text CASE = new Text("case {0}", "cas {0}");
    private static final Text GENERATED = new Text("generated inputs", "entrées engendrées");
    private static final Text CASE_RIGHT = new Text("Right for `{0}`.", "Juste pour `{0}`.");
    private static final Text ALL_RIGHT = new Text("Right on {0} inputs.", "Juste sur {0} entrées.");
    private static final Text TOO_SLOW = new Text(
            "A person will mark this, since the program is too slow to be tested in full.",
            "Un correcteur examinera ceci, car le programme est trop lent pour être testé entièrement.");

    private final Suite suite;
    private final Caller caller;
    private final String answer;

    /** The first constraint that a test showed to be broken. */
    private Optional<Failure> breach = Optional.empty();

    Examination(Suite suite, Routine routine, String answer) {
        this.suite = suite;
        this.caller = new Caller(
                routine, suite.reference().strategy(), suite.reference().limits());
        this.answer = answer;
    }

    List<Mark> marks() {
        List<Mark> marks = new ArrayList<>();
        for (Example example : suite.cases()) {
            Text name = CASE.with(marks.size() + 1);
            marks.add(test(example)
                    .map(failure -> failure.mark(name, 1, suite.inputs()))
                    .orElseGet(() ->
                            Mark.right(name, 1, CASE_RIGHT.with(suite.inputs().show(example.arguments())))));
        }
        marks.add(generated(Math.max(1, marks.size())));
        if (breach.isEmpty() && marks.stream().anyMatch(mark -> mark.verdict() != Verdict.WRONG)) {
            breach = suite.constraints().stack(caller, suite.inputs().names());
        }
        return breach.map(failure -> List.of(failure.mark(PROGRAM, 1, suite.inputs())))
                .orElse(marks);
    }

    private Mark generated(int weight) {
        List<Example> examples = new ArrayList<>(suite.generated());
        String reference = suite.reference().source();
        Set<List<Datum>> aimed = new LinkedHashSet<>(suite.inputs().draw(Suite.GENERATED, 2, answer, reference));
        aimed.addAll(suite.inputs().atThresholds(answer, reference));
        examples.forEach(example -> aimed.remove(example.arguments()));
        examples.addAll(suite.reference().answer(List.copyOf(aimed), Suite.REFERENCE_STEPS));
        long allowed = caller.spent() + STEPS_PER_ANSWER;
        for (Example example : examples) {
            if (caller.spent() > allowed) {
                return Mark.needsReview(GENERATED, weight, TOO_SLOW);
            }
            Optional<Failure> failure = test(example);
            if (failure.isPresent()) {
                return shrink(failure.get()).mark(GENERATED, weight, suite.inputs());
            }
        }
        return Mark.right(GENERATED, weight, ALL_RIGHT.with(examples.size()));
    }

    private Optional<Failure> test(Example example) {
        Trial trial = caller.call(example.arguments());
        breach = breach.or(() -> suite.constraints().allocation(example, trial));
        return Failure.of(example, trial, suite.inputs().names());
    }

    /** Takes the first simpler input that still fails, again and again. */
    private Failure shrink(Failure found) {
        Caller reference = suite.reference().caller();
        long allowed = caller.spent() + STEPS_FOR_SHRINKING;
        Failure smallest = found;
        Iterator<List<Datum>> candidates =
                suite.inputs().simpler(found.arguments()).iterator();
        for (int calls = 0;
                calls < MOST_SHRINKING_CALLS && candidates.hasNext() && caller.spent() + reference.spent() < allowed;
                calls++) {
            List<Datum> arguments = candidates.next();
            Optional<Failure> failure = reference.call(arguments) instanceof Trial.Done done
                    ? test(new Example(arguments, done))
                    : Optional.empty();
            if (failure.isPresent()) {
                smallest = failure.get();
                candidates = suite.inputs().simpler(arguments).iterator();
            }
        }
        return smallest;
    }
}
