package grader.grading.ocaml;

import grader.grading.ocaml.data.Likeness;
import grader.grading.ocaml.data.Specimen;
import grader.grading.ocaml.run.Callable;
import grader.grading.ocaml.run.Caller;
import grader.grading.ocaml.run.Ending;
import grader.grading.ocaml.suite.Example;
import grader.grading.ocaml.suite.Grade;
import grader.grading.ocaml.suite.Group;
import grader.grading.ocaml.suite.Oracle;
import grader.grading.ocaml.suite.Subject;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Calls one function of a student's, and judges each call. Not thread-safe. */
final class Judge {
    /** The steps that a call may take: so many, and so many for each that the reference takes. */
    private enum Patience {
        /** For a function that is known to loop, so that each further loop costs little. */
        SHORT(5_000, 20),
        USUAL(200_000, 50),
        /** Before a call is reported as a loop. */
        LONG(2_000_000, 300);

        private final long base;
        private final long factor;

        Patience(long base, long factor) {
            this.base = base;
            this.factor = factor;
        }

        long steps(Example example) {
            return Math.min(4 * Limits.GRADING.steps(), base + factor * example.steps());
        }
    }

    private final Caller caller;
    private final Oracle oracle;
    private final Map<Specimen, Ending> endings = new HashMap<>();
    private final Set<Specimen> waitedFor = new HashSet<>();
    private boolean loops;
    private boolean slow;
    private long spent;

    Judge(Subject subject, Callable function) {
        this.caller = new Caller(function);
        this.oracle = new Oracle(subject);
    }

    /** The work so far, the author's included. */
    long spent() {
        return spent + oracle.spent();
    }

    /** Whether some call ended only after far more work than the reference's, so that a limit proves no loop. */
    boolean isSlow() {
        return slow;
    }

    boolean admits(Group group, Specimen input) {
        return oracle.holds(group.filter(), input);
    }

    Ending ending(Example example) {
        Ending ending = endings.get(example.input());
        if (ending == null) {
            ending = call(example, loops ? Patience.SHORT : Patience.USUAL);
            ending = ending instanceof Ending.Stopped && !loops ? waitFor(example) : ending;
        }
        return ending;
    }

    Finding judge(Group group, Example example) {
        Ending ending = ending(example);
        return new Finding(example, ending, grade(group, example, ending));
    }

    /** Judges an input that the author did not list. Nothing when it is not one that may be asked. */
    Optional<Finding> judge(Group group, Specimen input) {
        return oracle.example(input)
                .filter(example -> !(example.expected().orElse(null) instanceof Ending.Stopped))
                .map(example -> judge(group, example));
    }

    /** The same finding, unless it is of a call that ends when given longer. */
    Finding confirm(Group group, Finding finding) {
        if (finding.stopped() && !waitedFor.contains(finding.input())) {
            waitFor(finding.example());
        }
        return judge(group, finding.example());
    }

    /** What the property says of a result, unless the property itself fails on it. */
    Optional<Text> reason(Callable property, Specimen input, Specimen result) {
        return oracle.opinion(property, input, result, Tongue.EN)
                .flatMap(english -> oracle.opinion(property, input, result, Tongue.FR)
                        .map(french -> new Text(english.reason(), french.reason())));
    }

    private Ending waitFor(Example example) {
        waitedFor.add(example.input());
        Ending ending = call(example, Patience.LONG);
        loops |= ending instanceof Ending.Stopped;
        return ending;
    }

    private Ending call(Example example, Patience patience) {
        Ending ending = caller.call(example.arguments(), patience.steps(example));
        spent += caller.lastSteps();
        slow |= ending instanceof Ending.Returned && caller.lastSteps() > Patience.USUAL.steps(example) / 2;
        endings.put(example.input(), ending);
        return ending;
    }

    private Grade grade(Group group, Example example, Ending ending) {
        Ending expected = example.expected().orElse(null);

        if (expected instanceof Ending.Raised due) {
            return ending instanceof Ending.Raised raised && raised.name().equals(due.name()) ? Grade.PASS : Grade.FAIL;
        }
        if (!(ending instanceof Ending.Returned returned)) {
            return Grade.FAIL;
        }
        if (expected instanceof Ending.Returned due && Likeness.same(due.value(), returned.value())) {
            return Grade.PASS;
        }
        return group.property()
                .map(property -> oracle.opinion(property, example.input(), returned.value(), Tongue.EN)
                        .map(Oracle.Opinion::grade)
                        .orElse(Grade.UNSURE))
                .orElse(Grade.FAIL);
    }
}
