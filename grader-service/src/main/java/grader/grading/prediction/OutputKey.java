package grader.grading.prediction;

import grader.grading.kind.Narration;
import grader.grading.kind.Saying;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.List;

/** The integers that a program prints. */
record OutputKey(List<String> lines) implements Key {
    private static final String[] SEPARATORS = {
        ",", ";", ".", "->", "[", "]", "\"", "`", "(", ")", "then", "and", "puis", "et"
    };

    @Override
    public boolean accepts(List<Token> prediction) {
        if (Saying.NOTHING.isSaidBy(prediction)) {
            return lines.isEmpty();
        }
        if (Saying.LOOPS.isSaidBy(prediction) || Saying.FAILS.isSaidBy(prediction)) {
            return false;
        }
        Tokens tokens = new Tokens(prediction);
        List<String> predicted = new ArrayList<>();
        while (!tokens.atEnd()) {
            if (!tokens.accept(SEPARATORS)) {
                predicted.add(tokens.integer().toString());
            }
        }
        return predicted.equals(lines);
    }

    @Override
    public String model() {
        return lines.isEmpty() ? "nothing" : String.join(", ", lines);
    }

    @Override
    public Text truth() {
        return Narration.ofOutput(lines);
    }
}
