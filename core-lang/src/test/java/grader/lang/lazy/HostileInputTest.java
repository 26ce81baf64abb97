package grader.lang.lazy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Limits;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HostileInputTest {
    private static final Language LAZY = new LazyLanguage();

    /** Under the usual megabyte, to leave room for the frames of a caller. */
    private static final long STACK_BYTES = 640 * 1024;

    /** Each makes a text that nests about as deep as it is told. */
    static Stream<IntFunction<String>> shapes() {
        return Stream.of(
                n -> "(".repeat(n) + "1" + ")".repeat(n),
                n -> "[".repeat(n / 2) + "]".repeat(n / 2),
                n -> "1" + " + 1".repeat(n / 2),
                n -> "+ 1 (".repeat(n) + "1" + ")".repeat(n),
                n -> "affiche (".repeat(n) + "1" + ")".repeat(n),
                n -> "1 :: ".repeat(n) + "[]",
                n -> "fun x -> ".repeat(n) + "x",
                n -> "fun" + " x".repeat(n) + " -> x",
                n -> "let x = 1 in ".repeat(n) + "x",
                n -> "let x = ".repeat(n) + "1" + " in x".repeat(n),
                n -> "let y = 1 in " + "let x = y in ".repeat(n) + "y",
                n -> "fun f -> f" + " 1".repeat(n));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aTextJustWithinTheNestingLimitFitsTheStack(IntFunction<String> shape) throws Exception {
        String text = shape.apply(Limits.NESTING - 10);
        FutureTask<Boolean> everyWalk = new FutureTask<>(() -> {
            Term term = Parser.parse(Lexer.read(text));
            Program program = new LazyProgram(term);
            program.analyze("type", new Budget(Limits.GRADING));
            program.observe(Strategy.VALUE, Limits.GRADING);
            new Reduction(term)
                    .diagnose(term, Parser.parse(Lexer.read(text.replace('1', '2'))), new Budget(Limits.GRADING));
            return Comparison.same(term, Parser.parse(Lexer.read(Printer.print(term))));
        });
        new Thread(null, everyWalk, "small stack", STACK_BYTES).start();
        assertThat(everyWalk.get()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aDeeperTextIsRefused(IntFunction<String> shape) {
        assertThatThrownBy(() -> LAZY.parse(shape.apply(50_000)))
                .isInstanceOf(Fault.class)
                .hasMessage("nested more than 400 deep");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            let rec f x = f x in f 0                                                    § VALUE § steps
            let rec f x = f x + 1 in f 0                                                § NEED  § recursion
            let rec f l = f (0 :: l) in f []                                            § VALUE § memory
            let rec f x = f (x + 1) in f 0                                              § NEED  § memory
            let rec f x = f (x * x) in f 2                                              § VALUE § bits
            let rec f x l = f (x + x) (x :: l) in f 1 []                                § VALUE § memory
            let rec f x = affiche x + f x in f 1234567                                  § NAME  § output
            let rec x = affiche 1234567 + x in x                                        § NAME  § output
            """)
    void eachLimitStopsARun(String text, Strategy strategy, String limit) {
        Fault fault = catchThrowableOfType(
                Fault.class, () -> LAZY.parse(text).run(strategy, new Budget(Limits.RUN), line -> {}));
        assertThat(fault).hasMessageContaining(limit);
        assertThat(fault.kind()).isEqualTo(Fault.Kind.LIMIT);
    }

    @Test
    void aTermThatDoublesAtEachStepIsStopped() {
        Term start = Parser.parse(Lexer.read("let x = 1 in " + "let x = + x x in ".repeat(100) + "x"));
        Budget budget = new Budget(Limits.RUN);
        assertThatThrownBy(() -> Stream.iterate(
                                start,
                                term -> Reduction.once(term, budget)
                                        .orElseThrow()
                                        .next())
                        .skip(100)
                        .findFirst())
                .hasMessageContaining("250000 nodes");
    }

    @Test
    void aTypeThatDoublesAtEachLineIsStopped() {
        String text = "let x = 1 in " + "let x = fun f -> f x x in ".repeat(100) + "x";
        Fault fault = catchThrowableOfType(Fault.class, () -> LAZY.parse(text).analyze("type", new Budget(Limits.RUN)));
        assertThat(fault.kind()).isEqualTo(Fault.Kind.LIMIT);
    }
}
