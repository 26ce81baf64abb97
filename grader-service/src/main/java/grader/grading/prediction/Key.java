package grader.grading.prediction;

import grader.lang.source.Text;
import grader.lang.source.Token;
import java.util.List;

/** The computed answer to one part of a question. */
interface Key {
    /** Whether the tokens predict this. Throws a {@link Fault} when they are no prediction of this aspect. */
    boolean accepts(List<Token> prediction);

    /** What a prediction that is not accepted still earns, out of {@code weight}. */
    default int partialCredit(List<Token> prediction, int weight) {
        return 0;
    }

    /** The right prediction, as a student would write it. */
    String model();

    /** What is the case, as a predicate whose subject is the program. */
    Text truth();
}
