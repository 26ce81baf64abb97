package grader.playground.run;

import grader.lang.program.Strategy;
import grader.lang.source.Pasted;
import grader.mips.image.Dialect;
import java.util.List;
import java.util.Optional;

/**
 * A program, and how to run it. What is not chosen takes the language's default.
 *
 * @param call an expression to evaluate among the program's definitions, or an empty text
 */
public record Order(
        Playable language,
        String source,
        String call,
        String input,
        Optional<Strategy> strategy,
        Optional<String> analysis,
        List<String> options,
        Optional<Dialect> dialect,
        boolean untyped,
        boolean checked) {

    /** The call, moved below the source, so that a position tells which of the two it is in. */
    String callBelowSource() {
        return "\n".repeat(lastLine()) + call;
    }

    /** The source's last line, or the empty one after it. */
    int lastLine() {
        return Pasted.lines(source).size() + 1;
    }
}
