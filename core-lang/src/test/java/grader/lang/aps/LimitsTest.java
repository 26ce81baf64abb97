package grader.lang.aps;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.program.Program;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static final int DEEP = 20_000;

    static Stream<String> hostile() {
        return Stream.of(
                "[VAR x int; SET x 0; WHILE true [SET x (add x 1)]]",
                "[FUN REC f int [n:int] (add 1 (f n)); ECHO (f 0)]",
                "[PROC REC p [n:int] [CALL p n]; CALL p 0]",
                "[FUN REC f int [g:(int -> int)] (f [x:int] (g x)); ECHO (f [x:int] x)]",
                "[ECHO (len (alloc 2000000000))]",
                "[ECHO (len (alloc 99999999999999999999999))]",
                "[ECHO (len " + "(vset (alloc 1000000) 0 ".repeat(300) + "1" + ")".repeat(301) + "]",
                "[VAR x int; SET x 2; WHILE true [SET x (mul x x)]]",
                "[WHILE true [ECHO 1]]",
                "[ECHO " + "(add 1 ".repeat(DEEP),
                "[ECHO " + "[x:int]".repeat(DEEP),
                "[SET " + "(nth ".repeat(DEEP),
                "[VAR x " + "(vec ".repeat(DEEP),
                "[WHILE true ".repeat(DEEP),
                " ".repeat(Limits.TEXT_LENGTH + 1));
    }

    @Test
    void hostileProgramsMeetALimit() {
        assertThat(hostile().map(text -> Aps.fault(text).kind())).containsOnly(Fault.Kind.LIMIT);
    }

    @Test
    void theDeepestTreesRun() {
        int depth = Limits.NESTING - 2;
        String close = ")".repeat(depth) + "]";
        assertThat(Aps.output("[FUN f int [x:int] x; ECHO " + "(if true 1 ".repeat(depth - 1) + "(f 1" + close))
                .isEqualTo("1");
        assertThat(Aps.output("[ECHO " + "(add 1 ".repeat(depth) + "0" + close)).isEqualTo("" + depth);
        assertThat(Aps.output("[PROC p [x:int] ".repeat(depth) + "[ECHO x]" + "; CALL p 1]".repeat(depth)))
                .isEqualTo("1");
    }

    @Test
    void aLongBlockRuns() {
        assertThat(Aps.output("[CONST x int 0; " + "CONST x int (add x 1); ".repeat(DEEP) + "ECHO x]"))
                .isEqualTo("" + DEEP);
    }

    @Test
    void aDeepRecursionRuns() {
        assertThat(Aps.output("[FUN REC f int [n:int] (if (eq n 0) 0 (add 1 (f (sub n 1)))); ECHO (f 100000)]"))
                .isEqualTo("100000");
    }

    @Test
    void aLoopWrittenAsTailCallsRunsAMillionTurns() {
        String text = """
                [FUN REC f int [n:int, a:int] (if (eq n 0) a (if true (f (sub n 1) (add a 1)) 0));
                 FUN REC g bool [n:int] (or (eq n 0) (g (sub n 1)));
                 PROC REC p [n:int, var s:int] [IF (lt 0 n) [SET s (add s 2); CALL p (sub n 1) (adr s)] [ECHO s]];
                 VAR s int; SET s 0;
                 ECHO (f 1000000 0); ECHO (if (g 1000000) 1 0); CALL p 1000000 (adr s)]
                """;
        assertThat(Aps.LANGUAGE.parse(text).observe(Strategy.VALUE, Limits.RUN).output())
                .containsExactly("1000000", "1", "2000000");
    }

    @Test
    void aCallThatOnlyLooksLastComesBack() {
        String text = """
                [PROC e [x:int] [ECHO x]; FUN id int [x:int] x; FUN no bool [x:int] false;
                 PROC p [n:int] [VAR i int; SET i 0; WHILE (lt i n) [SET i (add i 1); CALL e i]];
                 PROC q [n:int] [IF true [CALL e n] [ECHO 0]; ECHO 4];
                 FUN f int [x:int] (if (no x) 0 x);
                 FUN g int [x:int] (add 1 (if true (id x) 0));
                 CALL p 2; CALL q 3; ECHO (f 5); ECHO (g 5)]
                """;
        assertThat(Aps.output(text)).isEqualTo("1 2 3 4 5 6");
    }

    @Test
    void garbageDoesNotCountAsMemory() {
        String loop = "WHILE (lt i 5000) [CONST t (vec int) (alloc 1000); SET i (add i 1)]";
        assertThat(Aps.output("[VAR i int; SET i 0; " + loop + "; ECHO i]")).isEqualTo("5000");
    }

    @Test
    void aQuadraticSortOfTwoThousandElementsFitsTheLimitsOfRun() throws IOException {
        Program sort = Aps.LANGUAGE.parse(Files.readString(Path.of("../bench/aps/sort.aps")));
        assertThat(sort.observe(Strategy.VALUE, Limits.RUN).output()).containsExactly("1", "2000");
    }

    @Test
    void aStateThatSharingMakesHugeIsRefused() {
        StringBuilder text = new StringBuilder("[CONST v int 0; ");
        for (int depth = 1; depth <= 40; depth++) {
            String type = "(vec ".repeat(depth) + "int" + ")".repeat(depth);
            text.append("CONST v ").append(type).append(" (vset (vset (alloc 2) 0 v) 1 v); ");
        }
        Program program = Aps.LANGUAGE.parse(text + "ECHO 1]");
        Stepwise steps = program.stepwise().orElseThrow();
        Fault fault = Aps.faultOf(() -> steps.run(Strategy.VALUE, Aps.budget(), line -> {}, Stepwise.Moment::state));
        assertThat(fault.kind()).isEqualTo(Fault.Kind.LIMIT);
        assertThat(program.heap(Strategy.VALUE, Aps.budget()).orElseThrow().blocks())
                .hasSize(40);
    }
}
