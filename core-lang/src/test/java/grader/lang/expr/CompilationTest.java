package grader.lang.expr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import grader.lang.program.Datum;
import grader.lang.program.Program;
import grader.lang.program.StackSizes;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.lang.vm.VmLanguage;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CompilationTest {
    private static final List<List<String>> SCHEMES = List.of(
            List.of("labels"),
            List.of("frames"),
            List.of("labels", "no-tail-calls"),
            List.of("frames", "no-tail-calls"));

    @Test
    void translatesTheConditionalOfTheSlides() {
        assertEquals("""
                        remember 1
                        remember 0
                        cmplt
                        branchif l1, l2
                l1:     remember 0
                        branch l3
                l2:     remember 1
                        branch l3
                l3:
                """, Texts.compile("if 0 < 1 then 0 else 1"));
    }

    @Test
    void translatesTheCallsOfTheSlides() {
        assertEquals("""
                        remember 40
                        define
                        remember l1
                        branch l_succ
                l1:     define
                        remember l2
                        branch l_succ
                l2:     exit
                l_succ: remember 1
                        getvar 0
                        add
                        undefine
                        swap
                        ubranch
                """, Texts.compile("def succ(x) := x + 1; val y := succ(succ(40))"));
    }

    @Test
    void wellTypedProgramsGiveTheirValueOnEveryMachine() {
        for (int seed = 0; seed < 600; seed++) {
            String text = new RandomPrograms(seed, true).program(4);
            String value = Texts.value(text);
            for (List<String> scheme : SCHEMES) {
                assertEquals(value, Texts.value(compiled(text, scheme)), scheme + "\n" + text);
            }
        }
    }

    @Test
    void codeWithoutCallsStaysWithinItsSizesAndReachesThemWithoutBranches() {
        for (int seed = 0; seed < 600; seed++) {
            boolean branches = seed % 2 == 0;
            String text = new RandomPrograms(seed, branches).program(0);
            Program code = compiled(text, List.of("two-stacks"));
            StackSizes computed = Texts.parse(text).stackSizes().get(0);
            StackSizes used = peaks(code, Integer.MAX_VALUE);
            assertEquals(Texts.value(text), Texts.value(code), text);
            assertTrue(used.variables() <= computed.variables() && used.results() <= computed.results(), text);
            assertTrue(branches || used.equals(computed), text);
        }
    }

    @Test
    void sizesAreTightAroundCalls() {
        for (int seed = 0; seed < 300; seed++) {
            String text = new RandomPrograms(seed, false).program(3);
            List<String> lines = Texts.compile(text).lines().toList();
            int ownLines = (int)
                    lines.stream().takeWhile(line -> !line.startsWith("l_")).count();
            StackSizes used = peaks(compiled(text, List.of("labels")), ownLines);
            assertEquals(Texts.parse(text).stackSizes().get(0), used, text);
        }
    }

    @Test
    void theSlidesFormulasCountOnlyOnRequest() {
        assertEquals(List.of(new StackSizes(0, 3)), Texts.parse("a + b + c").stackSizes());
        assertEquals(
                List.of(new StackSizes(0, 3), new StackSizes(0, 2)),
                Texts.parse("a + b + c", "slide-sizes").stackSizes());
        assertEquals(
                List.of(new StackSizes(3, 1), new StackSizes(2, 2)),
                Texts.parse("f(1, let a := 1 in let b := 2 in a)", "slide-sizes")
                        .stackSizes());
        assertEquals(List.of(new StackSizes(1, 2)), Texts.parse(Texts.FACT).stackSizes());
    }

    @Test
    void onlyTailCallsRunInConstantStack() {
        String growing = """
                def small(n) := if n = 0 then 0 else let m := n - 1 in large(m, 1, 2)
                def large(n, a, b) := let c := a + b + a + b in small(n)
                """;
        for (String call : List.of(Texts.TAIL_FACT + "fact(1, %d)", Texts.PARITY + "even(%d)", growing + "small(%d)")) {
            for (List<String> scheme : SCHEMES) {
                StackSizes few = peaks(compiled(call.formatted(4), scheme), Integer.MAX_VALUE);
                StackSizes many = peaks(compiled(call.formatted(40), scheme), Integer.MAX_VALUE);
                assertEquals(!scheme.contains("no-tail-calls"), few.equals(many), scheme + call);
            }
        }
    }

    @Test
    void runsTheWorkedProgramsOnEveryMachine() {
        Map<String, String> values = Map.of(
                Texts.FACT + "val y := fact(3)",
                "6",
                Texts.TAIL_FACT + "val y := fact(1, 3)",
                "6",
                "def sum(n) := if n = 0 then 0 else n + sum(n - 1)\nsum(100000)",
                "5000050000",
                "def f(x) := x * k\nval k := 2\nval j := f(3)\nval k := 5\nval r := f(k) + j",
                "16");
        values.forEach((text, value) -> {
            assertEquals(value, Texts.value(text));
            SCHEMES.forEach(scheme -> assertEquals(value, Texts.value(compiled(text, scheme))));
        });
    }

    @Test
    void refusesWhatCannotBeCompiled() {
        Fault call = Texts.faultOf(() -> Texts.compile(Texts.FACT + "fact(1)", "two-stacks"));
        assertEquals(new Position(2, 1), call.position());
        assertEquals(
                Fault.Kind.TYPE, Texts.faultOf(() -> Texts.compile("1 + true")).kind());
    }

    @Test
    void functionsAloneCompileToCodeWithNoValue() {
        Program code = compiled(Texts.FACT, List.of("labels"));
        assertFalse(code.run(Strategy.VALUE, new Budget(Limits.RUN), line -> {}).isPresent());
    }

    private static Program compiled(String text, List<String> scheme) {
        String code = Texts.compile(text, scheme.toArray(String[]::new));
        return new VmLanguage().with(scheme.subList(0, 1)).parse(code);
    }

    /** The heights of the stacks after the instructions of the first lines. */
    private static StackSizes peaks(Program code, int lines) {
        int[] peaks = new int[2];
        code.stepwise().orElseThrow().run(Strategy.VALUE, new Budget(Limits.RUN), line -> {}, moment -> {
            List<Datum> stacks =
                    moment.at().line() <= lines ? List.copyOf(moment.state().values()) : List.of();
            for (int i = 0; i < stacks.size(); i++) {
                peaks[i] = Math.max(
                        peaks[i], ((Datum.Sequence) stacks.get(i)).items().size());
            }
        });
        return new StackSizes(peaks[0], peaks[1]);
    }
}
