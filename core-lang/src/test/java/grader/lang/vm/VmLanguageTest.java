package grader.lang.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import grader.lang.program.Behaviour;
import grader.lang.program.Datum;
import grader.lang.program.Language;
import grader.lang.program.Program;
import grader.lang.program.Routine;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the short listings, a slash stands for the end of a line. */
class VmLanguageTest {
    private static final String SUCC = """
                   remember 40      ; l'argument (* de succ
                   define
                   remember ℓ1
                   branch ℓsucc
            ℓ₁ :   define
                   remember l2
                   branch ℓsucc
            L2 :   Exit             ; *)
            ℓsucc : remember 1
                   getvar 0
                   add
                   undefine
                   swap
                   ubranch
            """;

    @Test
    void runsTheCallsOfTheSlides() {
        assertEquals("42", value(SUCC));
        assertEquals("42", value("\uFEFF" + SUCC.replace("\n", "\r\n")));
        assertEquals(
                List.of("machine: labels", "instructions run: 20", "variables: 1", "results: 3", "value: 42"),
                parse(SUCC).analyze("stacks", new Budget(Limits.RUN)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            remember 1/remember 0/cmple/branchif l1, l2/l1: remember 0/branch l3/l2: remember 1/branch l3/l3: | 0
            remember 40/define/branch s/define/branch s/s: remember 1/getvar 0/add                     | 41
            remember 2/remember 7/sub                                                                  | 5
            remember 2/remember -7/div                                                                 | -3
            remember 1/define/remember 2/define/getvar 1                                               | 1
            remember 1/define/remember true/define/getglobal 1                                         | true
            remember 5/alloc_vstack 1/alloc_rstack 2/define/getvar 0/getvar 0/mul/free_rstack/free_vstack | 25
            remember 9/remember 2/alloc_stack 0, 4/remember k/shift 2/getvar 0/getvar 1/sub/unshift 1/return/k: | 7
            """)
    void runs(String code, String value) {
        assertEquals(value, value(code));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            remember 1/add                                            | RUNTIME | 2
            remember 1/remember true/add                              | RUNTIME | 3
            remember 1/define/getvar 1                                | RUNTIME | 3
            undefine                                                  | RUNTIME | 1
            remember 1/define                                         | RUNTIME | 2
            remember 1/branchif a, a/a:                               | RUNTIME | 2
            remember 1/ubranch                                        | RUNTIME | 2
            alloc_rstack 1/remember 1/remember 1                      | RUNTIME | 3
            free_vstack                                               | RUNTIME | 1
            remember 1/return                                         | RUNTIME | 2
            alloc_stack 0, 1/shift 1                                  | RUNTIME | 2
            alloc_stack 0, 1/remember 1/return                        | RUNTIME | 3
            alloc_stack 0, 2/remember 1/define                        | RUNTIME | 3
            a: alloc_stack 0, 1/remember a/remember 1/remember 1      | RUNTIME | 4
            remember 1/define/alloc_stack 0, 1/getvar 0               | RUNTIME | 4
            remember 1/push 2                                         | SYNTAX  | 2
            remember 1 2                                              | SYNTAX  | 1
            remember 1/branch nowhere                                 | SYNTAX  | 2
            a: remember 1/a: exit                                     | SYNTAX  | 2
            getvar -1                                                 | SYNTAX  | 1
            alloc_stack 3, 1                                          | SYNTAX  | 1
            alloc_stack 1, 3/alloc_vstack 1                           | SYNTAX  | 2
            a: remember 1/branch a                                    | LIMIT   | 1
            remember 2/a: define/getvar 0/getvar 0/undefine/mul/branch a | LIMIT | 6
            """)
    void failsAtItsLine(String code, Fault.Kind kind, int line) {
        Fault fault = assertThrows(Fault.class, () -> value(code));
        assertEquals(kind, fault.kind());
        assertEquals(line, fault.position().line());
    }

    @Test
    void anOptionKeepsToOneMachine() {
        Language simplest = new VmLanguage().with(List.of("two-stacks"));
        assertEquals(
                3,
                assertThrows(Fault.class, () -> simplest.parse(SUCC)).position().line());
        assertThrows(IllegalArgumentException.class, () -> simplest.with(List.of("labels", "frames")));
    }

    @Test
    void provesOnlyRealLoops() {
        assertInstanceOf(Behaviour.Loops.class, ending("remember 1/remember 2/a: swap/branch a"));
        assertInstanceOf(Behaviour.Unknown.class, ending("remember 1/a: remember 1/add/branch a"));
    }

    @Test
    void aRoutineFindsItsLastArgumentOnTop() {
        Routine.Outcome outcome = new VmLanguage()
                .routine("getvar 0\ngetvar 1\nsub", "any")
                .orElseThrow()
                .call(List.of(Datum.of(9), Datum.of(2)), Strategy.VALUE, new Budget(Limits.RUN));
        assertEquals(Datum.of(7), outcome.result());
        assertEquals(4, outcome.depth());
    }

    @Test
    void goesOnFromAStudentsStacks() {
        Stepwise steps = parse("remember 1/remember 2/sub").stepwise().orElseThrow();
        Optional<String> value = steps.run(Strategy.VALUE, new Budget(Limits.RUN), line -> {}, moment -> {
            if (moment.step().equals("remember 2")) {
                assertEquals(stack(2, 1), moment.state().get("results"));
                moment.overwrite(Map.of("results", stack(9, 1)));
            }
        });
        assertEquals(Optional.of("8"), value);
    }

    @Test
    void randomCodeAndRandomSlipsOnlyEverFault() {
        List<String> pool = List.of(("remember 1/remember a/remember true/define/undefine/getvar 0/getglobal 1/swap/add"
                        + "/ubranch/branchif a, a/alloc_stack 2, 9/alloc_stack 2, 9/shift 1/unshift 1/return")
                .split("/", -1));
        int values = 0;
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            String code = random.ints(6, 0, pool.size()).mapToObj(pool::get).collect(Collectors.joining("/"));
            Stepwise steps =
                    parse("remember 1/a: remember a/" + code).stepwise().orElseThrow();
            Behaviour run = Behaviour.of(printer -> steps.run(
                            Strategy.VALUE, new Budget(Limits.RUN.withSteps(300)), printer, moment -> {
                                String place = random.nextBoolean() ? "results" : "variables";
                                if (random.nextInt(3) == 0) {
                                    moment.overwrite(Map.of(place, stack(new long[random.nextInt(4)])));
                                }
                            })
                    .orElseThrow());
            values += run.ending() instanceof Behaviour.Returns ? 1 : 0;
        }
        assertTrue(values > 10, "some runs reach their end");
    }

    private static Datum stack(long... numbers) {
        return new Datum.Sequence(Arrays.stream(numbers).mapToObj(Datum::of).toList());
    }

    private static Behaviour.Ending ending(String code) {
        return parse(code).observe(Strategy.VALUE, Limits.GRADING).ending();
    }

    private static Program parse(String code) {
        return new VmLanguage().parse(code.replace('/', '\n'));
    }

    private static String value(String code) {
        return parse(code)
                .run(Strategy.VALUE, new Budget(Limits.GRADING), line -> {})
                .orElseThrow();
    }
}
