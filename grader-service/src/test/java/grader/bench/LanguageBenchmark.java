package grader.bench;

import grader.lang.aps.ApsLanguage;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/** Times a quadratic sort in APS, and how soon runaway programs meet a limit. {@code bench/run} starts it. */
public final class LanguageBenchmark {
    private static final Path SORT = Path.of("bench/aps/sort.aps");
    private static final List<String> SORTED = List.of("1", "2000");
    private static final int RUNS = 7;

    private record Runaway(String label, String text) {}

    private static final List<Runaway> RUNAWAYS = List.of(
            new Runaway("endless loop", "[VAR x int; SET x 0; WHILE true [SET x (add x 1)]]"),
            new Runaway("endless recursion", "[FUN REC f int [n:int] (add 1 (f (add n 1))); ECHO (f 0)]"),
            new Runaway("huge vector", "[ECHO (len (alloc 2000000000))]"),
            new Runaway("endless squaring", "[VAR x int; SET x 2; WHILE true [SET x (mul x x)]]"),
            new Runaway("endless output", "[WHILE true [ECHO 1]]"));

    private LanguageBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        System.out.printf("%-44s %10s%n", "", "median ms");
        String sort = Files.readString(SORT);
        report("APS sort of 2,000, whole process", () -> run(SORT).equals(SORTED));
        report("APS sort of 2,000, warm", () -> interpret(sort).equals(SORTED));
        Path file =
                Files.createDirectories(Path.of("grader-service/target/bench")).resolve("runaway.aps");
        for (Runaway runaway : RUNAWAYS) {
            Files.writeString(file, runaway.text());
            report(
                    "APS " + runaway.label() + ", whole process",
                    () -> run(file).stream().anyMatch(line -> line.contains("limit exceeded")));
        }
    }

    private static List<String> interpret(String text) {
        List<String> output = new ArrayList<>();
        new ApsLanguage().parse(text).run(Strategy.VALUE, new Budget(Limits.RUN), output::add);
        return output;
    }

    private static List<String> run(Path file) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("./grader", "run", file.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return output.lines().toList();
    }

    private static void report(String label, Callable<Boolean> endsAsItShould) throws Exception {
        long[] nanoseconds = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            if (!endsAsItShould.call()) {
                throw new IllegalStateException(label + " did not end as it should");
            }
            nanoseconds[run] = System.nanoTime() - start;
        }
        Arrays.sort(nanoseconds);
        System.out.printf(Locale.ROOT, "%-44s %10.0f%n", label, nanoseconds[RUNS / 2] / 1e6);
    }
}
