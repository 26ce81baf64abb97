package grader.grading.signtext;

import grader.grading.kind.Mark;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks that carry no weight, about the parts of an answer that were not used. */
public final class Asides {
    /** An answer can have thousands of stray lines, and its result must stay small. */
    private static final int MOST = 10;

    private static final Text LINE = new Text("line {0}", "ligne {0}");

    private Asides() {}

    /** A check for each of the first few strays. */
    public static <T> List<Mark> about(Stream<T> strays, Function<T, Mark> check) {
        return strays.limit(MOST).map(check).toList();
    }

    public static Mark unreadable(Fault fault) {
        return Mark.unreadable(LINE.with(fault.position().line()), 0, fault);
    }
}
