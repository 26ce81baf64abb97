package grader.lang.sign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import grader.lang.program.Behaviour;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisTest {
    private static final SignLanguage SIGN = new SignLanguage();
    private static final String EXAM = """
            def power2(x) =
              ifzero x then 1 else 2 * power2(x-1)
            def f(x) =
              zero(x) - power2(x)
            def zero(x) =
              ifzero x then 0 else zero(x-1)
            """;

    @ParameterizedTest
    @ValueSource(strings = {"basic", "branch", "argument"})
    void answersTheExamsFirstQuestion(String analysis) {
        assertEquals(
                List.of("power2: Pos", "f: Neg", "zero: Zero"), SIGN.parse(EXAM).analyze(analysis, budget()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            def f(x) = f(x)                                 | BOT  | BOT  | BOT
            def f(x) = 1 / 2                                | TOP  | TOP  | TOP
            def f(x) = x / 0                                | BOT  | BOT  | BOT
            def f(x) = 0 * x                                | ZERO | ZERO | ZERO
            def f(x) = 0 * f(x)                             | BOT  | BOT  | BOT
            def f(x) = ifzero 1 then -1 else 1              | TOP  | POS  | POS
            def f(x) = ifzero 0 then -1 else 1              | TOP  | NEG  | NEG
            def f(x) = ifzero f(x) then 1 else 2            | POS  | BOT  | BOT
            def f(x) = x * x + 1                            | TOP  | TOP  | POS
            def f(x) = ifzero x then x else 0               | TOP  | TOP  | ZERO
            def f(x) = id(-3) def id(x) = x                 | TOP  | TOP  | NEG
            def f(x) = one(1 / 0) def one(x) = 1            | POS  | POS  | BOT
            def f(x) = ifzero x then 1 else 0 - f(x - 1)    | TOP  | TOP  | TOP
            """)
    void eachAnalysisFollowsItsRules(String text, Sign basic, Sign branch, Sign argument) {
        SignProgram program = SIGN.parse(text);
        assertEquals(basic, program.signs(Analysis.BASIC, budget()).signOf("f"));
        assertEquals(branch, program.signs(Analysis.BRANCH, budget()).signOf("f"));
        assertEquals(argument, program.signs(Analysis.ARGUMENT, budget()).signOf("f"));
    }

    @Test
    void everyAnalysisIsSoundAgainstConcreteRuns() {
        RandomPrograms programs = new RandomPrograms(4);
        int returned = 0;
        for (int i = 0; i < 1000; i++) {
            SignProgram program = programs.program();
            List<FixedPoint> analyses = Arrays.stream(Analysis.values())
                    .map(each -> program.signs(each, budget()))
                    .toList();
            for (int argument = -3; argument <= 3; argument++) {
                Program call = program.calling("f(" + argument + ")").orElseThrow();
                if (call.observe(Strategy.VALUE, Limits.GRADING.withSteps(500)).ending()
                        instanceof Behaviour.Returns returns) {
                    returned++;
                    for (FixedPoint signs : analyses) {
                        Sign found = signs.signOfCall("f", Sign.of(BigInteger.valueOf(argument)));
                        assertTrue(found.contains(new BigInteger(returns.value())), program::show);
                    }
                }
            }
        }
        assertTrue(returned > 3000, "only " + returned + " calls returned");
    }

    @Test
    void eachAnalysisIsAtLeastAsSharpAsTheOneBefore() {
        RandomPrograms programs = new RandomPrograms(5);
        for (int i = 0; i < 2000; i++) {
            SignProgram program = programs.program();
            FixedPoint basic = program.signs(Analysis.BASIC, budget());
            FixedPoint branch = program.signs(Analysis.BRANCH, budget());
            FixedPoint argument = program.signs(Analysis.ARGUMENT, budget());
            for (String function : RandomPrograms.FUNCTIONS) {
                assertTrue(argument.signOf(function).isWithin(branch.signOf(function)), program::show);
                assertTrue(branch.signOf(function).isWithin(basic.signOf(function)), program::show);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Analysis.class)
    void countsTheRoundsUntilTheSignsSettle(Analysis analysis) {
        assertEquals(2, SIGN.parse(EXAM).signs(analysis, budget()).rounds());
    }

    @Test
    void aLongChainOfCallsTakesLinearWork() {
        String chain = IntStream.range(0, 5000)
                .mapToObj(link -> "def f" + link + "(x) = f" + (link + 1) + "(x)\n")
                .collect(Collectors.joining("", "", "def f5000(x) = 1"));
        SignProgram program = SIGN.parse(chain);
        Budget linear = new Budget(Limits.GRADING.withSteps(100_000));
        assertEquals(Sign.POS, program.signs(Analysis.ARGUMENT, linear).signOf("f0"));

        Budget tooSmall = new Budget(Limits.GRADING.withSteps(1000));
        assertEquals(
                Fault.Kind.LIMIT,
                assertThrows(Fault.class, () -> program.signs(Analysis.BASIC, tooSmall))
                        .kind());
    }

    private static Budget budget() {
        return new Budget(Limits.GRADING);
    }
}
