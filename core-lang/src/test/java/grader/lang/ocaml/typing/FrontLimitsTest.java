package grader.lang.ocaml.typing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.lang.ocaml.core.Unsupported;
import grader.lang.ocaml.syntax.Nesting;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FrontLimitsTest {
    private static final int DEEP = 20_000;
    private static final int NEARLY = Nesting.DEEPEST - 4;

    static Stream<String> tooLarge() {
        return Stream.of(
                "let x = " + "(".repeat(DEEP),
                "let x = " + "{".repeat(DEEP),
                "let x = " + "! ".repeat(DEEP) + "r",
                "let x = " + "- ".repeat(DEEP) + "r",
                "let x = " + "List.(".repeat(DEEP),
                "let x = 1" + " + 1".repeat(DEEP),
                "let x = " + "let y = 1 in ".repeat(DEEP) + "y",
                "let f r = r" + ".contents".repeat(DEEP),
                "let f " + "(_, _) ".repeat(DEEP) + "= 1",
                "let rec f " + "x ".repeat(DEEP) + "= 1",
                "let f g = g" + " 1".repeat(DEEP),
                "let f = function " + "Some ".repeat(DEEP) + "x -> x",
                "let f = function x" + " as y".repeat(DEEP) + " -> x",
                "type t = int" + " list".repeat(DEEP),
                "type t = " + "int -> ".repeat(DEEP) + "int",
                "module M = struct ".repeat(DEEP),
                "module M = Map.Make" + " (String)".repeat(DEEP),
                "let x = " + "let module M = Map.Make (String) in ".repeat(DEEP) + "1",
                chain("let f0 x = (x, x)", "let f%2$d x = f%1$d (f%1$d x)"),
                chain("let f0 x = [x]", "let f%2$d x = f%1$d (f%1$d x)"),
                chain("type t0 = int", "type t%2$d = t%1$d * t%1$d"),
                chain("type 'a t0 = 'a * 'a", "type 'a t%2$d = 'a t%1$d t%1$d"),
                chain(
                        "module M0 = struct type t = { a : int } end",
                        "module M%2$d = struct include M%1$d include M%1$d end"),
                "1;".repeat(200_000),
                " ".repeat(Limits.TEXT_LENGTH + 1));
    }

    private static String chain(String first, String next) {
        return IntStream.range(0, 40)
                .mapToObj(index -> String.format(Locale.ROOT, next, index, index + 1))
                .collect(joining("\n", first + "\n", ""));
    }

    static Stream<String> large() {
        return Stream.of(
                "let x = [" + "Some (1, []); ".repeat(5_000) + "]",
                "let x = " + "1 :: ".repeat(5_000) + "[]",
                "let x = let r = ref 0 in " + "r := !r + 1; ".repeat(2_000) + "!r",
                "let x = function " + "| 1 | 2 -> [] ".repeat(5_000),
                "let r = ref [] " + "let x = List.length !r ".repeat(1_000),
                "let x = " + "(".repeat(NEARLY) + "1" + ")".repeat(NEARLY),
                "let x = " + "List.length [".repeat(NEARLY / 2) + "]".repeat(NEARLY / 2),
                "let x = " + "let y = ".repeat(NEARLY) + "1" + " in y".repeat(NEARLY),
                "let x = " + "match 1 with _ -> ".repeat(NEARLY) + "1");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("tooLarge")
    void endsAtALimit(String program) {
        assertThatThrownBy(() -> Front.elaborate(program))
                .isInstanceOfSatisfying(
                        Fault.class,
                        fault -> assertThat(fault.kind()).as(fault.getMessage()).isEqualTo(Fault.Kind.LIMIT));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("large")
    void takesWhatIsOnlyLongInHalfAStack(String program) throws InterruptedException, ExecutionException {
        FutureTask<Elaboration> task = new FutureTask<>(() -> Front.elaborate(program));
        new Thread(null, task, "half a stack", 512 * 1024).start();
        assertThat(task.get().scope().value("x")).isPresent();
    }

    /** Whatever the damage, recovery ends, and it rejects something exactly when plain elaboration does. */
    @Test
    void damagedProgramsAreRefusedCleanly() {
        List<String> programs = Stream.concat(InferenceTest.typed(), InferenceTest.valid())
                .map(row -> (String) row.get()[0])
                .toList();
        Random random = new Random(5);
        for (int trial = 0; trial < 5_000; trial++) {
            String host = programs.get(random.nextInt(programs.size()));
            String donor = programs.get(random.nextInt(programs.size()));
            int cut = random.nextInt(host.length());
            int from = random.nextInt(donor.length());
            String damaged = host.substring(0, cut)
                    + donor.substring(from, Math.min(donor.length(), from + random.nextInt(8)))
                    + host.substring(Math.min(host.length(), cut + random.nextInt(4)));
            assertThat(Front.SCOPE
                            .elaborateEach(damaged, Front.budget())
                            .rejected()
                            .isEmpty())
                    .as(damaged)
                    .isEqualTo(isAccepted(damaged));
        }
    }

    private static boolean isAccepted(String program) {
        try {
            Front.elaborate(program);
            return true;
        } catch (Fault | Unsupported refusal) {
            return false;
        }
    }
}
