package grader.lang.sign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefereeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x                                                       | f(0) = 0
            x + 1                                                   | f(-1) = 0
            ifzero x - 123456 then -1 else 1                        | f(123456) = -1
            ifzero x + 123456 then -1 else 1                        | f(-123456) = -1
            ifzero 7 * x - 864192 then -1 else 1                    | f(123456) = -1
            ifzero x * x - 15241383936 then -1 else 1               | f(123456) = -1
            ifzero x - 1234 * 5678 - 99 then -1 else 1              | f(7006751) = -1
            ifzero x / 1000 / 1000 / 1000 / 1000 then 1 else -1     | f(1000000000000) = -1
            ifzero x then g(50000) else 1 def g(n) = ifzero n then 0 else g(n - 1) | f(0) = 0
            ifzero x - 777 then -1 else 1 + f(x * x + 1000)         | f(777) = -1
            """)
    void findsTheCallThatRefutesPos(String body, String call) {
        assertEquals(Optional.of(call), referee(body).refute("f", Sign.POS).map(Counterexample::show));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x - x + 1", "ifzero x * x - 2 then -1 else 1", "ifzero x * x - 2 then -1 else f(x + 1)"})
    void leavesOpenATrueClaimThatNoAnalysisProves(String body) {
        Referee referee = referee(body);
        assertFalse(referee.proves("f", Sign.POS));
        assertEquals(Optional.empty(), referee.refute("f", Sign.POS));
    }

    private static Referee referee(String body) {
        return new Referee(new SignLanguage().parse("def f(x) = " + body), new Budget(Limits.GRADING));
    }
}
