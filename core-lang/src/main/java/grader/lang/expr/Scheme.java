package grader.lang.expr;

import grader.lang.vm.Model;
import java.util.List;
import java.util.stream.Stream;

/**
 * How programs are compiled and measured.
 *
 * @param slideSizes whether the course's formulas for the stack sizes count as right too
 */
record Scheme(Model machine, boolean tailCalls, boolean slideSizes) {
    private static final String NO_TAIL_CALLS = "no-tail-calls";
    private static final String SLIDE_SIZES = "slide-sizes";

    static List<String> options() {
        return Stream.concat(Model.options().stream(), Stream.of(NO_TAIL_CALLS, SLIDE_SIZES))
                .toList();
    }

    static Scheme of(List<String> options) {
        return new Scheme(
                Model.chosenBy(options).orElse(Model.LABELS),
                !options.contains(NO_TAIL_CALLS),
                options.contains(SLIDE_SIZES));
    }
}
