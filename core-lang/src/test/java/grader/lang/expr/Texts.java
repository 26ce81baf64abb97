package grader.lang.expr;

import static org.junit.jupiter.api.Assertions.assertThrows;

import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.List;

/** Runs texts for the tests. */
final class Texts {
    static final String FACT = "def fact(n) := if n = 0 then 1 else n * fact(n - 1)\n";
    static final String TAIL_FACT = "def fact(accu : int, n : int) = if n = 0 then accu else fact(n * accu, n - 1)\n";
    static final String PARITY = """
            def even(n) := if n = 0 then true else if n = 1 then false else odd (n - 1)
            def odd(n) := if n = 0 then false else if n = 1 then true else even (n - 1)
            """;

    private Texts() {}

    static Program parse(String text, String... options) {
        return new ExprLanguage().with(List.of(options)).parse(text);
    }

    static String value(Program program) {
        return program.run(Strategy.VALUE, new Budget(Limits.RUN), line -> {}).orElseThrow();
    }

    static String value(String text) {
        return value(parse(text));
    }

    static String compile(String text, String... options) {
        return parse(text, options).compile().orElseThrow();
    }

    static Fault faultOf(Runnable work) {
        return assertThrows(Fault.class, work::run);
    }
}
