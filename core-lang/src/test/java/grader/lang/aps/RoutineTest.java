package grader.lang.aps;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.program.Datum;
import grader.lang.program.Routine;
import grader.lang.program.Strategy;
import grader.lang.source.Fault;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoutineTest {
    private static final String FIRST =
            "PROC first [t:(vec int), var x:int] [ECHO x; SET x (nth t 0); SET (nth t 0) 0]";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s",
                "%s;",
                "[%s]",
                "[ECHO 9; CONST t (vec int) (alloc 2); %s; VAR x int; CALL first t (adr x)]",
                "VAR unused int\n%s"
            })
    void isCalledWithoutTheRestOfTheText(String layout) {
        Routine routine = routine(layout.formatted(FIRST), "first");
        assertThat(call(routine, MemoryViewsTest.vector(4, 5), new Datum.Reference(Datum.of(1))))
                .isEqualTo(new Routine.Outcome(
                        Datum.UNIT,
                        List.of(MemoryViewsTest.vector(0, 5), new Datum.Reference(Datum.of(4))),
                        List.of("1"),
                        1,
                        0));
        assertThat(routine.constructs()).containsOnlyKeys("PROC", "ECHO", "SET", "nth");
    }

    @Test
    void aGlobalVectorIsFilledAndCountsAsAllocated() {
        String text = "CONST g (vec int) (alloc 3); SET (nth g 0) 8; ECHO 1; FUN f int [i:int] (nth g i)";
        assertThat(call(routine(text, "f"), Datum.of(0)))
                .isEqualTo(new Routine.Outcome(Datum.of(8), List.of(Datum.of(0)), List.of(), 1, 4));
    }

    @Test
    void aConstructInAHelperIsFound() {
        String text = "CONST times (int * int -> int) mul; FUN div int [x:int] x; FUN f int [x:int] (times x (div x))";
        assertThat(routine(text, "f").constructs()).containsOnlyKeys("mul", "FUN");
    }

    @Test
    void refusesArgumentsOfAnotherType() {
        Routine routine = routine(FIRST, "first");
        assertThat(Aps.faultOf(() -> call(routine, MemoryViewsTest.vector(1), Datum.of(1)))
                        .kind())
                .isEqualTo(Fault.Kind.TYPE);
        assertThat(Aps.faultOf(() -> call(routine, MemoryViewsTest.vector(1))).kind())
                .isEqualTo(Fault.Kind.TYPE);
    }

    @Test
    void aMissingRoutineIsToldWhatTheTextDefines() {
        Fault fault = Aps.faultOf(() -> routine(FIRST, "First"));
        assertThat(fault.kind()).isEqualTo(Fault.Kind.SYNTAX);
        assertThat(fault.reason().en()).contains("named `First`", "defines `first`");
    }

    private static Routine routine(String text, String name) {
        return Aps.LANGUAGE.routine(text, name).orElseThrow();
    }

    private static Routine.Outcome call(Routine routine, Datum... arguments) {
        return routine.call(List.of(arguments), Strategy.VALUE, Aps.budget());
    }
}
