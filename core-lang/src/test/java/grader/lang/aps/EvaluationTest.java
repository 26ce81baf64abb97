package grader.lang.aps;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.program.Behaviour;
import grader.lang.source.Fault;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluationTest {
    private static final String PAIR = "CONST t (vec int) (vset (vset (alloc 2) 0 10) 1 20); ";
    private static final String BUMP = "FUN bump int [i:int] (nth (vset t 0 (add (nth t 0) 1)) i); ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ECHO (div -7 2); ECHO (div 7 -2)                                                   | -3 -3
            ECHO (if (or true (eq 1 (div 1 0))) 1 (div 1 0))                                   | 1
            ECHO (if (and false ([x:int] (eq 1 (div 1 x)) 0)) 1 2)                             | 2
            CONST x int 1; FUN f int [y:int] x; CONST x int 2; ECHO (f 0)                      | 1
            VAR x int; FUN f int [y:int] x; SET x 2; ECHO (f 0)                                | 2
            FUN f int [x:int, x:int] x; ECHO (f 1 2)                                           | 2
            FUN f int [x:int] 1; FUN f int [x:int] (add 1 (f x)); ECHO (f 0)                   | 2
            ECHO ((([x:int] [y:int] [z:int] (sub x z) 9) 0) 2)                                 | 7
            CONST add (int * int -> int) mul; ECHO (add 2 5)                                   | 10
            FUN nth int [x:int] x; SET (nth t 0) (nth 3); FUN len int [x:int] 0; ECHO (len 1)  | 0
            ECHO (len (alloc 3))                                                               | 3
            CONST u (vec int) t; SET (nth u 1) 5; ECHO (nth t 1)                               | 5
            VAR u (vec int); SET u t; SET (nth u 0) 5; SET u (alloc 1); ECHO (nth t 0)         | 5
            PROC p [v:(vec int)] [SET (nth v 0) 7]; CALL p t; ECHO (nth t 0)                   | 7
            PROC p [var x:int] [SET x 7]; CALL p (adr (nth t 1)); ECHO (nth t 1)               | 7
            VAR a int; PROC p [var x:int, var y:int] [SET x 1; SET y 2; ECHO x]; CALL p (adr a) (adr a) | 2
            PROC p [x:int] [ECHO x]; PROC q [r:(int -> void)] [CALL r 4]; CALL q p             | 4
            PROC REC p [n:int] [VAR x int; SET x n; IF (lt 0 n) [CALL p 0] [ECHO 9]; ECHO x]; CALL p 1 | 9 0 1
            ECHO (sub (nth t 0) (bump 0))                                                      | -1
            ECHO (sub (bump 0) (nth t 0))                                                      | 0
            SET (nth t (sub (nth t 0) 10)) (bump 1); ECHO (nth t 0)                            | 20
            SET (nth t (sub (bump 1) 19)) (nth t 0); ECHO (nth t 1)                            | 11
            """)
    void prints(String commands, String output) {
        assertThat(Aps.output("[" + PAIR + BUMP + commands + "]")).isEqualTo(output);
    }

    @Test
    void settingARowReplacesItAndLeavesTheOldOneAlone() {
        assertThat(Aps.output("[" + PAIR + """
                CONST m (vec (vec int)) (alloc 2); SET (nth m 0) t; SET (nth m 1) t;
                SET (nth (nth m 0) 1) 5; ECHO (nth (nth m 1) 1);
                SET (nth m 0) (alloc 7); ECHO (len (nth m 0)); ECHO (nth t 0)]""")).isEqualTo("5 7 10");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ECHO (div 1 0)                                                | division by zero
            ECHO (len (alloc 0))                                          | at least 1, not 0
            ECHO (nth t 2)                                                | index 2 is out of bounds
            ECHO (nth t -1)                                               | index -1 is out of bounds
            ECHO (nth t 4294967296)                                       | out of bounds
            ECHO (nth t 18446744073709551616)                             | out of bounds
            SET (nth t 2) (div 1 0)                                       | out of bounds
            ECHO (len (vset t 2 (div 1 0)))                               | division by zero
            PROC p [var x:int] [ECHO 2]; CALL p (adr (nth t 2))           | out of bounds
            VAR x int; VAR y int; SET y x                                 | `x` is read before
            ECHO (nth (alloc 1) 0)                                        | element 0 is read before
            CONST m (vec (vec int)) (alloc 1); SET (nth (nth m 0) 0) 1    | element 0 is read before
            WHILE true [VAR x int; IF (eq (nth t 0) 10) [SET x 1] [ECHO x]; SET (nth t 0) 0] | `x` is read before
            PROC p [x:int] [ECHO x]; CONST v void (p 1); ECHO 2           | it needs `CALL`
            PROC p [x:int] [ECHO x]; FUN f void [x:int] (p x); CALL f 1   | not a procedure
            """)
    void failsAtItsLineAndKeepsWhatWasPrinted(String commands, String reason) {
        Behaviour behaviour = Aps.observe("[" + PAIR + "ECHO 1;\n" + commands + "]");
        assertThat(behaviour.output()).containsExactly("1");
        Fault fault = ((Behaviour.Fails) behaviour.ending()).fault();
        assertThat(fault.kind()).isEqualTo(Fault.Kind.RUNTIME);
        assertThat(fault.position().line()).isEqualTo(2);
        assertThat(fault.reason().en()).contains(reason);
    }

    @Test
    void arithmeticIsExactAroundEveryMachineBoundary() {
        List<BigInteger> edges = new ArrayList<>();
        for (int bits : List.of(1, 31, 32, 62, 63, 64)) {
            for (int offset = -1; offset <= 1; offset++) {
                BigInteger edge = BigInteger.TWO.pow(bits).add(BigInteger.valueOf(offset));
                edges.addAll(List.of(edge, edge.negate()));
            }
        }
        for (BigInteger a : edges) {
            for (BigInteger b : edges) {
                String text = "[CONST a int %s; CONST b int %s; ".formatted(a, b)
                        + "ECHO (add a b); ECHO (sub a b); ECHO (mul a b); ECHO (div a b); "
                        + "ECHO (if (lt a b) -1 (if (eq a b) 0 1))]";
                assertThat(Aps.output(text))
                        .isEqualTo(
                                "%s %s %s %s %s", a.add(b), a.subtract(b), a.multiply(b), a.divide(b), a.compareTo(b));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[WHILE true [ECHO 1]]",
                "[VAR i int; SET i 9; WHILE (lt 0 i) [SET i (div (add i 1) 2)]]",
                "[PROC p [n:int] [WHILE (lt 0 n) [ECHO n]]; CALL p 1]"
            })
    void provesALoopThatChangesNothing(String text) {
        assertThat(Aps.observe(text).ending()).isEqualTo(new Behaviour.Loops());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "WHILE (lt (bump 0) 15) [ECHO 1]",
                "PROC p [n:int] [WHILE false [ECHO n]]; CALL p 1; CALL p 1",
                "WHILE (lt (nth t 0) 13) [WHILE false [ECHO 1]; ECHO (bump 0)]"
            })
    void doesNotTakeProgressForALoop(String commands) {
        assertThat(Aps.observe("[" + PAIR + BUMP + commands + "]").ending()).isInstanceOf(Behaviour.Returns.class);
    }
}
