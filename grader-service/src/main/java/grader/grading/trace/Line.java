package grader.grading.trace;

import grader.lang.source.Fault;
import grader.lang.source.Token;
import java.util.List;

/** What a student wrote for one step. It may span several lines of the answer, and is named by the first. */
sealed interface Line<S> {
    List<Token> tokens();

    default int number() {
        return tokens().get(0).line();
    }

    record Read<S>(List<Token> tokens, S state) implements Line<S> {}

    record Unreadable<S>(List<Token> tokens, Fault fault) implements Line<S> {}
}
