package grader.grading.prediction;

import grader.exercise.Keys;
import grader.grading.Answers;
import grader.lang.program.Program;
import grader.lang.program.StackSizes;
import grader.lang.program.Typing;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import grader.text.Spelling;
import java.util.List;

/** The keys that are known without running the program. */
final class StaticKeys {
    private static final Text VARIABLES = new Text("needs room for {0} variables", "demande la place de {0} variables");
    private static final Text RESULTS = new Text("needs room for {0} results", "demande la place de {0} résultats");

    private StaticKeys() {}

    static Key of(Aspect aspect, Program program, Keys keys) {
        if (aspect == Aspect.TYPE) {
            return type(program, keys);
        }
        List<StackSizes> sizes = program.stackSizes();
        if (sizes.isEmpty()) {
            throw keys.broken("ask", "cannot be `" + Spelling.of(aspect) + "`, since the language has no stack sizes");
        }
        return aspect == Aspect.VARIABLE_STACK
                ? new NumberKey(sizes.stream().map(StackSizes::variables).toList(), VARIABLES)
                : new NumberKey(sizes.stream().map(StackSizes::results).toList(), RESULTS);
    }

    private static Key type(Program program, Keys keys) {
        Typing typing = program.typing(new Budget(Limits.GRADING))
                .orElseThrow(() -> keys.broken("ask", "cannot be `type`, since the language has no types"));
        Key key = new TypeKey(typing);
        if (key.model().length() > Answers.MAX_CHARACTERS) {
            throw keys.broken("ask", "cannot be `type`, since the type is longer than an answer may be");
        }
        return key;
    }
}
