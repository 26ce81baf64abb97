package grader.lang.pcf;

import static grader.lang.pcf.Pcf.assertFault;
import static grader.lang.pcf.Pcf.budget;
import static grader.lang.pcf.Pcf.parse;
import static grader.lang.pcf.Pcf.worlds;
import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.program.Datum;
import grader.lang.program.Heap;
import grader.lang.program.Routine;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Fault;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What exercises see of a run: its worlds, its heap, and calls from outside. */
class PcfViewsTest {
    private static final String KNOT = """
            Let rf = Ref (Fun x -> x) ;;
            Let pow = Fun x -> Ifz x Then 1 Else 2 * !rf (x - 1) ;;
            rf := pow ;;
            """;
    private static final Heap.Cell FUN = new Heap.Plain(Datum.FUNCTION);

    @Test
    void referencesHaveDistinctNames() {
        String text = """
                Let make = Fun n -> Let c = Ref n In c ;;
                Let a = make 1 ;; Let b = make 2 ;; Let c2 = Ref (Ref 3) ;;
                (Fun p -> p := ()) (Ref ()); Ref make
                """;
        assertThat(worlds(Strategy.VALUE, text)).hasSize(7).endsWith("c=1 c2=2 r1=3 c22=r1 p=() r2=<fun>");
    }

    @Test
    void aRunGoesOnFromAnOverwrittenWorld() {
        Stepwise run = parse("Let x = Ref 1 In Let y = Ref 2 In Let p = Ref x In !!p")
                .stepwise()
                .orElseThrow();
        Map<String, Datum> believed = Map.of("y", Datum.of(7), "p", new Datum.Word("y"), "x", Datum.FUNCTION);
        assertThat(run.run(Strategy.VALUE, budget(), line -> {}, moment -> moment.overwrite(believed)))
                .contains("7");
    }

    @Test
    void theKnotIsACycleOfTheHeap() {
        Heap heap = parse(KNOT).heap(Strategy.VALUE, budget()).orElseThrow();
        assertThat(heap.roots())
                .containsExactly(
                        new Heap.Root("rf", new Heap.Pointer(0), false),
                        new Heap.Root("pow", new Heap.Pointer(1), false));
        assertThat(heap.blocks()).containsExactly(List.of(new Heap.Pointer(1)), List.of(FUN, new Heap.Pointer(0)));
    }

    @Test
    void aClosureListsWhatItCapturesInOrderOfUse() {
        String text = "Let a = 1 In Let b = 2 In (); Let Rec f = Fun x -> Let y = b In f (a + y + b + x) In ()";
        Heap heap = parse(text).heap(Strategy.VALUE, budget()).orElseThrow();
        assertThat(heap.roots()).extracting(Heap.Root::name).containsExactly("a", "b", "f");
        assertThat(heap.blocks())
                .containsExactly(
                        List.of(FUN, new Heap.Plain(Datum.of(2)), new Heap.Pointer(0), new Heap.Plain(Datum.of(1))));
    }

    @Test
    void aRoutineIsFoundHoweverItIsHandedIn() {
        String spine = "Let rf = Ref (Fun x -> x) In Let pow = Fun x -> Ifz x Then 1 Else 2 * !rf (x - 1) In rf := pow";
        String bare = "Fix p -> Fun x -> Ifz x Then 1 Else 2 * p (x - 1)";
        for (String text : List.of(KNOT, KNOT + "pow (-1) ;; Let z = 1", spine, spine + "; pow (-1)", bare)) {
            assertThat(call(text, "pow", Datum.of(5)).result()).as(text).isEqualTo(Datum.of(32));
        }
    }

    @Test
    void aRoutineChangesTheReferencesThatItIsGiven() {
        Datum one = new Datum.Reference(Datum.of(1));
        Datum two = new Datum.Reference(Datum.of(2));
        Routine.Outcome outcome = call("Let swap a b = Let t = Ref !a In a := !b; b := !t", "swap", one, two);
        assertThat(outcome.arguments()).containsExactly(two, one);
        assertThat(outcome.result()).isEqualTo(Datum.UNIT);
        assertThat(outcome.allocated()).isEqualTo(1);
    }

    @Test
    void whatTheFileAllocatesForItselfIsNotCountedInACall() {
        assertThat(call(KNOT, "pow", Datum.of(3)).allocated()).isZero();
    }

    @Test
    void aWrongNameOrArgumentIsRefused() {
        assertFault(Fault.Kind.SYNTAX, "defines `rf`, `pow`", () -> call(KNOT, "power"));
        assertFault(Fault.Kind.TYPE, "`argument 1` has type `unit`", () -> call(KNOT, "pow", Datum.UNIT));
        assertFault(Fault.Kind.TYPE, "cannot be given", () -> call(KNOT, "pow", new Datum.Bool(true)));
    }

    @Test
    void letRecCountsAsFix() {
        assertThat(parse("Let Rec f x = f (x + 1)").constructs()).containsOnlyKeys("Fix", "+");
    }

    private static Routine.Outcome call(String text, String name, Datum... arguments) {
        return new PcfLanguage().routine(text, name).orElseThrow().call(List.of(arguments), Strategy.VALUE, budget());
    }
}
