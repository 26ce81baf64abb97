package grader.lang.expr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import grader.lang.program.Behaviour;
import grader.lang.program.Datum;
import grader.lang.program.Routine;
import grader.lang.program.Strategy;
import grader.lang.program.Typing;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Limits;
import grader.lang.vm.VmLanguage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExprLanguageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2                                                          | 3
            let x := 42 in x + 1                                           | 43
            let b := 0 <? 1 in b                                           | true
            if (if 0 < 1 then true else 21) then false else 42             | false
            if 0 < 1 then 0 else 1                                         | 0
            10 − 3 − 2 × 2                                                 | 3
            -7 / 2                                                         | -3
            let x = 2 in -x - -1                                           | -1
            if 1 ≤ 1 then 2 >= 3 else 1 == 1                               | false
            1 + if 2 > 1 then 2 else 3 * 4                                 | 3
            let x := 1 in (let x := x + 1 in x) * 10 + x                   | 21
            Def f(x : nat) : bool = x <= 1;; Val y : bool = f (1);         | true
            def f() := 4; f() (* four *)                                   | 4
            """)
    void evaluates(String text, String value) {
        assertEquals(value, Texts.value(text));
    }

    @Test
    void evaluatesTheFunctionsOfTheSlides() {
        assertEquals("2", Texts.value(Texts.FACT + "val x = fact(2)"));
        assertEquals("false", Texts.value(Texts.PARITY + "val x := even(7)"));
        assertEquals(
                "true",
                Texts.value(Texts.parse(Texts.PARITY).calling("odd(500001)").orElseThrow()));
        assertEquals("6", Texts.value("def f(x) := x\n(1 + 2) * 2"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 + true",
                "if 42 then 1 else 0",
                "true = true",
                "x",
                "f(1)",
                "def f(x) := x; f(1, 2)",
                "def f(x) := x + 1; f(true)",
                "def f() := k; val a := f(); val k := 1"
            })
    void getsStuckAndIsRefused(String text) {
        assertEquals(Fault.Kind.RUNTIME, Texts.faultOf(() -> Texts.value(text)).kind());
        assertEquals(Fault.Kind.TYPE, Texts.faultOf(() -> types(text)).kind());
    }

    @Test
    void infersSignatures() {
        assertEquals(List.of("even: int -> bool", "odd: int -> bool"), types(Texts.PARITY));
        assertEquals(List.of("fact: int * int -> int", "y: int"), types(Texts.TAIL_FACT + "val y := fact(1, 3)"));
        assertEquals(List.of("bool"), types("let b := 0 < 1 in b"));
        Typing pick = Texts.parse("def pick(c, a, b) := if c then a else b")
                .typing(new Budget(Limits.RUN))
                .orElseThrow();
        assertEquals("bool * 'a * 'a -> 'a", pick.show());
        assertTrue(pick.admits(Lexer.read(pick.show())));
        assertTrue(pick.admits(Lexer.read("bool × nat × int → int")));
        assertFalse(pick.admits(Lexer.read("(bool, int, bool) -> int")));
        assertFalse(pick.admits(Lexer.read("bool")));
    }

    @Test
    void errorsSayWhatIsWrong() {
        assertEquals(
                "rule `if`: the `else` branch has type `int`, where `bool` is needed",
                Texts.faultOf(() -> types("if 0 < 1 then true else 21")).getMessage());
        assertEquals(
                "rule `call`: argument 1 of `id` has type `bool`, where `int` is needed",
                Texts.faultOf(() -> types("def id(x) := x; val a := id(1); val b := id(true)"))
                        .getMessage());
        assertEquals(
                "expected `else`, found nothing more",
                Texts.faultOf(() -> Texts.parse("if true then 1")).getMessage());
        assertEquals(
                "`x` is defined twice",
                Texts.faultOf(() -> Texts.parse("def f(x, x) := 1")).getMessage());
    }

    @Test
    void tracesBindings() {
        List<String> states = new ArrayList<>();
        Texts.parse("val k := 2; def f(x) := let y := x + k in y; val r := let z := 1 in f(z) + z")
                .stepwise()
                .orElseThrow()
                .run(Strategy.VALUE, new Budget(Limits.RUN), line -> {}, moment -> {
                    states.add(moment.step() + " " + moment.state().keySet());
                    moment.overwrite(Map.of("x", Datum.of(10), "k", Datum.UNSET));
                })
                .ifPresent(states::add);
        assertEquals(
                List.of("val k [k]", "let z [k, z]", "call f [k, x]", "let y [k, x, y]", "val r [k, r]", "13"), states);
    }

    @Test
    void aRoutineLeavesOutTheProgramsOwnWork() {
        String text = "val one := 1\nval two := one + 1\ndef f(x) := x * two\nval test := 1 / 0";
        Routine routine = new ExprLanguage().routine(text, "f").orElseThrow();
        assertEquals(Datum.of(8), call(routine, Datum.of(4)).result());
        assertEquals(
                Fault.Kind.TYPE,
                Texts.faultOf(() -> call(routine, new Datum.Bool(true))).kind());
        assertEquals(
                Fault.Kind.SYNTAX,
                Texts.faultOf(() -> new ExprLanguage().routine(text, "g")).kind());
    }

    @Test
    void onlyTailCallsTakeNoDepth() {
        String tail = "def f(n) := let m := n - 1 in if n = 0 then 0 else f(m)";
        Routine loop = new ExprLanguage().routine(tail, "f").orElseThrow();
        Routine fact = new ExprLanguage().routine(Texts.FACT, "fact").orElseThrow();
        assertEquals(call(loop, Datum.of(3)).depth(), call(loop, Datum.of(300)).depth());
        assertTrue(call(fact, Datum.of(3)).depth() < call(fact, Datum.of(4)).depth());
    }

    @Test
    void provesOnlyRealLoops() {
        assertInstanceOf(Behaviour.Loops.class, ending("def f(n) := f(1 - n); f(0)"));
        assertInstanceOf(Behaviour.Loops.class, ending("def f(n) := 1 + f(n); f(0)"));
        assertInstanceOf(Behaviour.Unknown.class, ending("def f(n) := f(n + 1); f(0)"));
        assertInstanceOf(Behaviour.Unknown.class, ending("def f(n) := f(n * n); f(2)"));
        assertInstanceOf(
                Behaviour.Unknown.class, ending("def f(n) := if n = 0 then 1 else f(n - 1) + f(n - 1); f(90)"));
    }

    @Test
    void refusesDeepTexts() {
        for (String text :
                List.of("(".repeat(50_000), "1+".repeat(50_000) + "1", "-".repeat(50_000), "f(".repeat(50_000))) {
            assertEquals(
                    Fault.Kind.LIMIT, Texts.faultOf(() -> Texts.parse(text)).kind());
        }
        String deepest = "def f(x) := x + 1;" + "f(".repeat(390) + "0" + ")".repeat(390);
        assertEquals("390", Texts.value(new VmLanguage().parse(Texts.compile(deepest))));
    }

    private static Behaviour.Ending ending(String text) {
        return Texts.parse(text).observe(Strategy.VALUE, Limits.GRADING).ending();
    }

    private static Routine.Outcome call(Routine routine, Datum argument) {
        return routine.call(List.of(argument), Strategy.VALUE, new Budget(Limits.RUN));
    }

    private static List<String> types(String text) {
        return Texts.parse(text).analyze("type", new Budget(Limits.RUN));
    }
}
