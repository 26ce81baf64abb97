package grader.lang.lazy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import grader.lang.program.Behaviour;
import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EvaluationTest {
    private static final Language LAZY = new LazyLanguage();
    private static final String QUESTION_18 =
            "let x = affiche 1 in let y = affiche 2 in let z = affiche 3 in ((ifz z) ((+ y) z)) ((+ x) z)";

    private static String run(String text, Strategy strategy) {
        StringJoiner lines = new StringJoiner(" ");
        LAZY.parse(text).run(strategy, new Budget(Limits.RUN), lines::add).ifPresent(lines::add);
        return lines.toString();
    }

    @ParameterizedTest
    @CsvSource({"NEED, 3 1 4", "NAME, 3 1 3 4", "VALUE, 1 2 3 4"})
    void question18(Strategy strategy, String outputThenValue) {
        assertThat(run(QUESTION_18, strategy)).isEqualTo(outputThenValue);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            let x = (+ 1) 2 in let y = (- 3) 4 in ((ifz y) x) y            § -1
            ((fun x -> fun y -> x) 1) 2                                    § 1
            / (-7) 2                                                       § -3
            * 99999999999 99999999999                                      § 9999999999800000000001
            let rec l = (:: 0) l in match l with [] -> 1 | x :: y -> x     § 0
            let f = ifz 0 in f 1 (/ 1 0)                                   § 1
            (1 :: []) :: [] :: []                                          § [[1]; []]
            + 1                                                            § <fun>
            """)
    void evaluatesByNeed(String text, String value) {
        assertThat(run(text, Strategy.NEED)).isEqualTo(value);
    }

    @Test
    void showsTheStartOfAnEndlessList() {
        assertThat(run("let rec l = 7 :: l in l", Strategy.NEED)).isEqualTo("[" + "7; ".repeat(1000) + "...]");
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void aRecursionOf100000CallsRunsUnderTheGradersLimits(Strategy strategy) {
        Program program = LAZY.parse("""
                let rec down n = ifz n [] (n :: down (n - 1)) in
                let rec sum l = match l with [] -> 0 | x :: r -> x + sum r in
                sum (down 100000)""");
        assertThat(program.observe(strategy, Limits.GRADING).ending()).isEqualTo(new Behaviour.Returns("5000050000"));
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void aLongLoopIsNotChargedForWhatItNoLongerHolds(Strategy strategy) {
        assertThat(run("let rec count n = ifz n 7 (count (n - 1)) in count 1500000", strategy))
                .isEqualTo("7");
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void aDefinitionByItselfIsReportedAsALoop(Strategy strategy) {
        assertThatThrownBy(() -> run("let rec x = x in x", strategy)).hasMessageContaining("loops for ever");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            (fun x -> x x) (fun x -> x x)                                  § NAME  § Loops
            let rec f n = 1 + f (n + 1) in f 0                             § NEED  § Loops
            let rec fact n = ifz n 1 (n * fact (n - 1)) in fact (-1)       § VALUE § Loops
            let rec from n = n :: from (n + 1) in from 0                   § VALUE § Loops
            let rec from n = n :: from (n + 1) in from 0                   § NEED  § Returns
            / 1 0 :: []                                                    § NEED  § Returns
            / 1 0 :: []                                                    § VALUE § Fails
            let rec f n = / 1 n + f (n - 1) in f 1000000000                § VALUE § NeverReturns
            let rec f n = / 1 n + f (n - 1) in f 5000                      § VALUE § Fails
            let rec count n = ifz n 0 (count (n - 1)) in count 1000000000  § VALUE § Unknown
            """)
    void saysThatAProgramLoopsOnlyWhenThatIsProved(String text, Strategy strategy, String ending) {
        assertThat(LAZY.parse(text)
                        .observe(strategy, Limits.GRADING)
                        .ending()
                        .getClass()
                        .getSimpleName())
                .isEqualTo(ending);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '"', textBlock = """
            fun f -> fun x -> f (f x)                   § ('a -> 'a) -> 'a -> 'a
            ifz                                         § int -> 'a -> 'a -> 'a
            let rec l = (fun x -> + x 1) :: l in l      § (int -> int) list
            let rec x = x in x                          § 'a
            """)
    void infersTheMostGeneralType(String text, String type) {
        assertThat(LAZY.parse(text).analyze("type", new Budget(Limits.RUN))).containsExactly(type);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '"', textBlock = """
            + 1 []                                      § `[]` has type `'a list`, but rule APP needs `int`
            fun x -> x x                                § no type contains itself
            let id = fun x -> x in id 1 :: id []        § rule APP needs `int`
            match 1 with [] -> 0 | x :: y -> x          § rule MATCH needs `'a list`
            + 1 y                                       § `y` is not defined
            """)
    void namesTheRuleAndBothTypes(String text, String reason) {
        Fault fault = catchThrowableOfType(Fault.class, () -> LAZY.parse(text).checkTypes(new Budget(Limits.RUN)));
        assertThat(fault).hasMessageContaining(reason);
        assertThat(fault.kind()).isEqualTo(Fault.Kind.TYPE);
    }
}
