package grader.grading.prediction;

import grader.grading.kind.Saying;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.List;
import java.util.Optional;

/** The line of the program at which a run fails, if it does. */
record FailingLineKey(Optional<Fault> failure) implements Key {
    private static final Text FAILS_AT = new Text("fails at line {0} ({1})", "échoue à la ligne {0} ({1})");
    private static final Text NEVER = new Text("does not fail", "n'échoue pas");

    @Override
    public boolean accepts(List<Token> prediction) {
        if (Saying.NOTHING.isSaidBy(prediction) || Saying.ENDS.isSaidBy(prediction)) {
            return failure.isEmpty();
        }
        Tokens tokens = new Tokens(prediction);
        tokens.accept("line", "ligne");
        List<Integer> lines =
                failure.map(fault -> fault.position().line()).stream().toList();
        return new NumberKey(lines, FAILS_AT).accepts(tokens.atEnd() ? prediction : tokens.rest());
    }

    @Override
    public String model() {
        return failure.map(fault -> Integer.toString(fault.position().line())).orElse("none");
    }

    @Override
    public Text truth() {
        return failure.map(fault -> FAILS_AT.with(model(), fault.reason())).orElse(NEVER);
    }
}
