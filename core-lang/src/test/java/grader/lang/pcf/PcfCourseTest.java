package grader.lang.pcf;

import static grader.lang.pcf.Pcf.assertFault;
import static grader.lang.pcf.Pcf.run;
import static grader.lang.pcf.Pcf.types;
import static grader.lang.pcf.Pcf.value;
import static grader.lang.pcf.Pcf.worlds;
import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.program.Strategy;
import grader.lang.source.Fault;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The worked results of the slides, and each variant that they discuss. */
class PcfCourseTest {
    private static final String DELICATE = """
            Let x = Ref 0
            Let id = Fun x -> x
            Let kx = Fun y -> !x
            Let f = Fun x -> x + x
            """;

    @Test
    void theTargetOfAnAssignmentIsComputedFirst() {
        String text = "Let x = Ref 0 In Let y = Ref 1 In\n(Ifz !x Then x Else y) := !x + 1";
        assertThat(worlds(Strategy.VALUE, text)).containsExactly("x=0", "x=0 y=1", "x=1 y=1");
        assertThat(value(text)).isEqualTo("()");
    }

    @Test
    void aFunctionReadsTheWorldOfItsCall() {
        assertThat(value("Let x = Ref 0 In Let addx = Fun y -> !x + y In x := 3 ; addx 1"))
                .isEqualTo("4");
    }

    @Test
    void dynamicBindingReadsTheEnvironmentOfTheCall() {
        String text = "Let x = 0 In Let addx = Fun y -> x + y In Let x = 3 In addx 1";
        assertThat(value(text)).isEqualTo("1");
        for (Strategy strategy : Strategy.values()) {
            assertThat(run(strategy, text, "dynamic-binding")).isEqualTo("4");
        }
    }

    @Test
    void dynamicBindingHasNoClosures() {
        String callersName = "Let f = Fun y -> x + y In Let x = 3 In f 1";
        assertThat(types(callersName, "dynamic-binding")).isEqualTo("int");
        assertThat(value(callersName, "dynamic-binding")).isEqualTo("4");
        assertFault(Fault.Kind.RUNTIME, "`x` is not bound", () -> value("(Fun x y -> x) 1 2", "dynamic-binding"));
        assertFault(
                Fault.Kind.TYPE,
                "rule DYNAMIC-BINDING",
                () -> types("Let x = 0 In Let f = Fun y -> x + y In Let x = () In f 1", "dynamic-binding"));
        assertThat(value("(Fix f n -> Ifz n Then 0 Else 1 + f (n - 1)) 50000", "dynamic-binding"))
                .isEqualTo("50000");
    }

    @Test
    void aReferenceTiesTheKnotOfPow() {
        assertThat(value("""
                Let rf = Ref (Fun x -> x)
                Let pow = Fun x -> Ifz x Then 1 Else 2 * !rf (x-1)
                rf := pow
                pow 10
                """)).isEqualTo("1024");
    }

    @Test
    void effectsAreDelayedByName() {
        assertThat(delicate(Strategy.NAME)).containsExactly("1", "0", "3");
        assertThat(delicate(Strategy.NEED)).containsExactly("1", "0", "2");
        assertThat(delicate(Strategy.VALUE)).containsExactly("1", "1", "2");
    }

    private static List<String> delicate(Strategy strategy) {
        return Stream.of("id", "kx", "f")
                .map(name -> run(strategy, DELICATE + name + " (x := !x+1 ; !x)"))
                .toList();
    }

    @Test
    void byNameAnInnerLetMakesAReferenceAtEachUse() {
        String text = "Let x = Ref 0 In x := 5; !x";
        assertThat(worlds(Strategy.NAME, text)).containsExactly("x=0", "x=5", "x=5 x2=0");
        assertThat(run(Strategy.NEED, text)).isEqualTo("5");
    }

    @Test
    void aSequenceMayRequireUnit() {
        assertThat(value("1 ; 2")).isEqualTo("2");
        assertThat(types("1 ; 2")).isEqualTo("int");
        assertFault(Fault.Kind.RUNTIME, "`1` gives an integer", () -> value("1 ; 2", "unit-sequence"));
        assertFault(Fault.Kind.TYPE, "`int`, but rule SEQ needs `unit`", () -> types("1 ; 2", "unit-sequence"));
        assertFault(Fault.Kind.RUNTIME, "`()` is needed", () -> value("Let () = 1 In 2"));
    }

    @Test
    void anAssignmentMayGiveItsValue() {
        String text = "Let x = Ref 0 In Let y = Ref 0 In x := (y := 1); !x + !y";
        assertThat(value(text, "assignment-value")).isEqualTo("2");
        assertThat(types(text, "assignment-value")).isEqualTo("int");
        assertFault(Fault.Kind.TYPE, "`unit`, but rule SET needs `int`", () -> types(text));
    }

    @Test
    void anAddressIsTheReferenceOfAVariable() {
        String text = "Let x = Ref 1 In Let p = Ref &x In !p := 2; !x";
        assertThat(value(text, "address-of")).isEqualTo("2");
        assertThat(worlds(Strategy.VALUE, text, "address-of")).endsWith("x=2 p=x");
        assertFault(Fault.Kind.SYNTAX, "needs the option", () -> value(text));
        assertFault(Fault.Kind.TYPE, "rule ADDRESS", () -> types("Let x = 1 In &x", "address-of"));
    }

    @Test
    void refMayDelayItsContent() {
        String text = "Let n = Ref 0 ;; Let r = Ref (n := !n + 1; !n) ;; n := 10; !r + !r";
        assertThat(run(Strategy.NAME, text)).isEqualTo("2");
        assertThat(run(Strategy.NAME, text, "delayed-ref")).isEqualTo("23");
        assertThat(run(Strategy.NEED, text, "delayed-ref")).isEqualTo("22");
        assertThat(run(Strategy.VALUE, text, "delayed-ref")).isEqualTo("2");
    }

    @Test
    void subtractionMayStopAtZero() {
        assertThat(value("2 - 5 + 1")).isEqualTo("-2");
        assertThat(value("2 - 5 + 1", "natural-subtraction")).isEqualTo("1");
    }

    @Test
    void operandsMayBeEvaluatedFromTheRight() {
        Map<String, List<String>> leftThenRight = Map.of(
                "(x := 5; 1) - !x", List.of("-4", "1"),
                "(x := 5; Fun y -> y) !x", List.of("5", "0"),
                "(x := 5; x) := !x + 1; !x", List.of("6", "1"));
        leftThenRight.forEach((term, values) -> {
            String text = "Let x = Ref 0 ;; " + term;
            assertThat(List.of(value(text), value(text, "right-to-left"))).isEqualTo(values);
        });
    }

    @Test
    void theFixedPointOfANonFunctionIsUnfoldedAtEachUse() {
        String text = "Let n = Ref 3 ;; Fix again -> Ifz !n Then 0 Else (n := !n - 1; 2 + again)";
        for (Strategy strategy : Strategy.values()) {
            assertThat(run(strategy, text)).isEqualTo("6");
        }
    }

    @Test
    void onlyValuesArePolymorphic() {
        assertThat(types(DELICATE)).isEqualTo("x: int ref, id: 'a -> 'a, kx: 'a -> int, f: int -> int");
        assertThat(types("Let id = Fun x -> x In id (); id id 1")).isEqualTo("int");
        assertFault(
                Fault.Kind.TYPE, "rule APP", () -> types("Let r = Ref (Fun x -> x) In r := (Fun n -> n + 1); !r ()"));
        assertFault(
                Fault.Kind.TYPE,
                "rule APP",
                () -> types("Let r = Ref (Fun x -> x) In Let g = Fun y -> !r y In g 1; g ()"));
        assertFault(Fault.Kind.TYPE, "contains itself", () -> types("Fun r -> r := r"));
    }
}
