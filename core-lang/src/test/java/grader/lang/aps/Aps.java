package grader.lang.aps;

import grader.lang.program.Behaviour;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.ArrayList;
import java.util.List;

/** Short ways to run a text. */
final class Aps {
    static final ApsLanguage LANGUAGE = new ApsLanguage();

    private Aps() {}

    static Budget budget() {
        return new Budget(Limits.GRADING);
    }

    /** What a program prints, with spaces between the lines. */
    static String output(String text) {
        List<String> lines = new ArrayList<>();
        LANGUAGE.parse(text).run(Strategy.VALUE, budget(), lines::add);
        return String.join(" ", lines);
    }

    static Behaviour observe(String text) {
        return LANGUAGE.parse(text).observe(Strategy.VALUE, Limits.GRADING);
    }

    static Fault fault(String text) {
        return faultOf(() -> output(text));
    }

    static Fault faultOf(Runnable work) {
        try {
            work.run();
        } catch (Fault fault) {
            return fault;
        }
        throw new AssertionError("No fault was thrown");
    }
}
