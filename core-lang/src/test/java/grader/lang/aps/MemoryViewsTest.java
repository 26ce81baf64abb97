package grader.lang.aps;

import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.program.Datum;
import grader.lang.program.Heap;
import grader.lang.program.Strategy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MemoryViewsTest {
    private static final String ALIASES =
            "[CONST a (vec int) (alloc 1); VAR b (vec int); SET b a; ECHO 0; SET (nth a 0) 7]";

    @Test
    void showsEachStepOfTheMainProgram() {
        String text = """
                [VAR i int; SET i 0; PROC up [var x:int] [VAR y int; SET y 1; SET x (add x y)];
                 WHILE (lt i 1) [CONST b bool true; CALL up (adr i)]]""";
        assertThat(states(text, Map.of())).containsExactly("i=?", "i=0", "i=0", "i=0 b=true", "i=1 b=true", "i=1");
    }

    @Test
    void aHiddenNameIsLeftOut() {
        assertThat(states("[CONST x int 1; CONST x int 2; FUN x int [y:int] y; ECHO 0]", Map.of()))
                .containsExactly("x=1", "x=2", "", "");
    }

    @Test
    void aliasesThatAreGivenOneContentStayAliases() {
        assertThat(states(ALIASES, Map.of("a", vector(1, 2), "b", vector(1, 2))))
                .endsWith("a=[7, 2] b=[7, 2]");
    }

    @Test
    void aliasesThatAreGivenTwoContentsPart() {
        assertThat(states(ALIASES, Map.of("a", vector(1)))).endsWith("a=[1] b=[?]", "a=[7] b=[?]");
    }

    @Test
    void aContentOfAnotherTypeIsIgnored() {
        assertThat(states(ALIASES, Map.of("a", Datum.UNSET, "b", Datum.of(3)))).endsWith("a=[7] b=[7]");
    }

    @Test
    void aBlockStartsWithItsLengthAndIsDrawnOnce() {
        String text = """
                [CONST r (vec int) (vset (alloc 2) 1 5); FUN f int [x:int] x; VAR m (vec (vec int));
                 SET m (vset (vset (alloc 2) 0 r) 1 r)]""";
        Heap heap = Aps.LANGUAGE.parse(text).heap(Strategy.VALUE, Aps.budget()).orElseThrow();
        Heap.Cell two = new Heap.Plain(Datum.of(2));
        Heap.Cell row = new Heap.Pointer(0);
        assertThat(heap.roots())
                .containsExactly(new Heap.Root("r", row, false), new Heap.Root("m", new Heap.Pointer(1), true));
        assertThat(heap.blocks())
                .containsExactly(
                        List.of(two, new Heap.Plain(Datum.UNSET), new Heap.Plain(Datum.of(5))), List.of(two, row, row));
    }

    static Datum vector(int... items) {
        return new Datum.Sequence(Arrays.stream(items).mapToObj(Datum::of).toList());
    }

    /** The states of a run, which goes on from {@code believed} after each {@code ECHO}. */
    private static List<String> states(String text, Map<String, Datum> believed) {
        List<String> states = new ArrayList<>();
        Aps.LANGUAGE.parse(text).stepwise().orElseThrow().run(Strategy.VALUE, Aps.budget(), line -> {}, moment -> {
            if (moment.step().startsWith("ECHO")) {
                moment.overwrite(believed);
            }
            states.add(moment.state().entrySet().stream()
                    .map(place -> place.getKey() + "=" + place.getValue().show())
                    .collect(Collectors.joining(" ")));
        });
        return states;
    }
}
