package grader.lang.sign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import grader.lang.program.Behaviour;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluationTest {
    private static final SignProgram PROGRAM = new SignLanguage().parse("""
            def power2(x) = ifzero x then 1 else 2 * power2(x-1)
            def sum(n) = ifzero n then 0 else n + sum(n-1)
            def horner(n) = ifzero n then 0 else 1 + 1 * (0 + 1 * horner(n-1))
            def fib(n) = ifzero n * (n-1) then n else fib(n-1) + fib(n-2)
            def twice(x) = power2(x) + power2(x)
            def ping(x) = ifzero x then 0 else 1 + pong(x)
            def pong(x) = power2(3) * ping(-x)
            def climb(x) = -climb(x+1)
            def spin(x) = spin(x+1)
            def square(x) = square(x*x)
            def hoard(x) = x + hoard(x+1)
            def fuse(x) = 1 / (x - 9000000) + fuse(x+1)
            """);

    @ParameterizedTest
    @CsvSource({
        "power2(70), 1180591620717411303424",
        "fib(15), 610",
        "twice(3), 16",
        "-7 / 2, -3",
        "7 / -2, -3",
        "10 - 3 - 2, 5",
        "1 + 2 * 3, 7",
        "2 * ifzero 1 then 1 / 0 else 3 + 4, 14",
        "sum(100000), 5000050000",
        "horner(100000), 100000"
    })
    void computes(String call, String value) {
        assertEquals(Optional.of(value), run(call, Limits.GRADING));
    }

    @Test
    void definitionsAloneHaveNoValue() {
        assertEquals(Optional.empty(), PROGRAM.run(Strategy.VALUE, new Budget(Limits.GRADING), line -> {}));
    }

    @ParameterizedTest
    @CsvSource({
        "1 / 0, RUNTIME, division by zero",
        "x, TYPE, unknown variable",
        "missing(1), TYPE, unknown function",
        "climb(0), LIMIT, recursion more than",
        "spin(0), LIMIT, steps",
        "square(2), LIMIT, an integer of more than",
        "hoard(power2(20000)), LIMIT, memory cells",
        "ping(1), LIMIT, leads back to itself"
    })
    void stops(String call, Fault.Kind kind, String reason) {
        Fault fault = assertThrows(Fault.class, () -> run(call, Limits.GRADING));
        assertEquals(kind, fault.kind());
        assertTrue(fault.reason().en().contains(reason), fault.reason().en());
    }

    @Test
    void aRunGivesBackItsMemory() {
        assertEquals(Optional.of("6765"), run("fib(20)", new Limits(1_000_000, 100, 30, 0, 64)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ping(1)", "square(1)", "power2(-1)", "spin(0)", "square(2)"})
    void provesThatItLoops(String call) {
        assertEquals(new Behaviour.Loops(), ending(call));
    }

    @Test
    void doesNotSayLoopsOfARunThatMayFailOrReturnLater() {
        assertInstanceOf(Behaviour.NeverReturns.class, ending("fuse(0)"));
        assertInstanceOf(Behaviour.Unknown.class, ending("sum(9000000)"));
        assertInstanceOf(Behaviour.Fails.class, ending("fuse(8999999)"));
        assertEquals(new Behaviour.Returns("55"), ending("fib(10)"));
    }

    private static Optional<String> run(String call, Limits limits) {
        return PROGRAM.calling(call).orElseThrow().run(Strategy.VALUE, new Budget(limits), line -> {});
    }

    private static Behaviour.Ending ending(String call) {
        return PROGRAM.calling(call)
                .orElseThrow()
                .observe(Strategy.VALUE, Limits.GRADING.withSteps(50_000))
                .ending();
    }
}
