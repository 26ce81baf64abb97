package grader.lang.pcf;

import static grader.lang.pcf.Pcf.assertFault;
import static grader.lang.pcf.Pcf.parse;
import static grader.lang.pcf.Pcf.run;
import static grader.lang.pcf.Pcf.types;
import static grader.lang.pcf.Pcf.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.lang.program.Behaviour;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.List;
import org.junit.jupiter.api.Test;

class PcfLimitsTest {
    @Test
    void aDeepRecursionRunsUnderEachStrategy() {
        for (Strategy strategy : Strategy.values()) {
            assertThat(run(strategy, "(Fix f n -> Ifz n Then 0 Else 1 + f (n - 1)) 100000"))
                    .isEqualTo("100000");
        }
    }

    @Test
    void garbageIsNotCounted() {
        Limits small = new Limits(5_000_000, 1_000, 100, 100, 100);
        Program loop = parse("(Fix f n -> Ifz n Then 0 Else (Ref n; f (n - 1))) 100000");
        assertThat(loop.run(Strategy.VALUE, new Budget(small), line -> {})).contains("0");
    }

    @Test
    void endlessRunsMeetALimit() {
        assertFault(Fault.Kind.LIMIT, "steps", () -> value("(Fix f n -> f (n + 1)) 0"));
        assertFault(Fault.Kind.LIMIT, "bits", () -> value("(Fix f n -> f (n * n)) 2"));
        Program hoard = parse("(Fix f g -> f (Fun x -> g x)) (Fun x -> x)");
        Limits small = new Limits(5_000_000, 1_000, 100, 100, 100);
        assertFault(Fault.Kind.LIMIT, "memory", () -> hoard.run(Strategy.VALUE, new Budget(small), line -> {}));
        Program recursion = parse("(Fix f n -> 1 + f (n + 1)) 0");
        assertFault(Fault.Kind.LIMIT, "deep", () -> recursion.run(Strategy.VALUE, new Budget(small), line -> {}));
    }

    @Test
    void aRepeatedStateIsProvedToLoop() {
        List<String> loops = List.of(
                "Fix x -> x",
                "Fix x -> x + 1",
                "(Fun x -> x x) (Fun x -> x x)",
                "Let Rec f n = f n ;; f (1 + 1)",
                "Let r = Ref (Fun x -> x) ;; r := (Fun x -> !r x) ;; !r 0");
        for (String text : loops) {
            for (Strategy strategy : Strategy.values()) {
                assertThat(parse(text).observe(strategy, Limits.GRADING).ending())
                        .as(text)
                        .isEqualTo(new Behaviour.Loops());
            }
        }
    }

    @Test
    void aCallThatRepeatsInAnotherWorldOrAfterItReturnedIsNoLoop() {
        assertThat(value("Let n = Ref 99 ;; (Fix f u -> Ifz !n Then 7 Else (n := !n - 1; f ())) ()"))
                .isEqualTo("7");
        assertThat(value("Let f = Fun x -> x ;; f 1 ;; f 1 ;; f 1; f 1; f 1 + f (f 1)"))
                .isEqualTo("2");
    }

    @Test
    void deepTextsAreRefused() {
        for (String unit : List.of(
                "(", "!", "Ref ", "- ", "Fun x -> ", "1 + ", "1 := ", "Let x = 1 In ", "Let x = ", "Ifz ", "1 ")) {
            assertFault(Fault.Kind.LIMIT, "nested", () -> value(unit.repeat(50_000) + "1"));
        }
        assertFault(Fault.Kind.LIMIT, "nested", () -> value("Fun " + "x ".repeat(50_000) + "-> 1"));
        assertFault(Fault.Kind.LIMIT, "nested", () -> value("(1 : " + "ref ".repeat(50_000) + "int)"));
    }

    @Test
    void longTextsAreRead() {
        String text = "Let x = Ref 0 ;;" + "Let y = 1 ;;".repeat(1000) + "x := !x + y; ".repeat(2000) + "!x";
        assertThat(types(text)).endsWith("int");
        assertThat(value(text)).isEqualTo("2000");
    }

    @Test
    void anExponentialTypeIsRefused() {
        String text = "Let f = Fun x k -> k x x ;;" + "Let f = Fun x -> f (f x) ;;".repeat(40);
        assertThatThrownBy(() -> types(text))
                .isInstanceOfSatisfying(
                        Fault.class, fault -> assertThat(fault.kind()).isEqualTo(Fault.Kind.LIMIT));
    }

    @Test
    void aCycleOfReferencesIsShownFinitely() {
        assertThat(value("Let r = Ref 0 In r := r; r")).isEqualTo("ref ...");
    }
}
