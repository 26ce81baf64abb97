package grader.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/** Times a quadratic sort in APS, and how soon runaway programs meet a limit. {@code bench/run} starts it. */
public final class LanguageBenchmark {
    private static final Path SORT = Path.of("bench/aps/sort.aps");
    private static final List<String> SORTED = List.of("1", "2000");
    private static final int RUNS = 7;

    private record Runaway(String extension, String label, String text) {}

    private static final List<Runaway> RUNAWAYS = List.of(
            new Runaway("aps", "endless loop", "[VAR x int; SET x 0; WHILE true [SET x (add x 1)]]"),
            new Runaway("aps", "endless recursion", "[FUN REC f int [n:int] (add 1 (f (add n 1))); ECHO (f 0)]"),
            new Runaway("aps", "huge vector", "[ECHO (len (alloc 2000000000))]"),
            new Runaway("aps", "endless squaring", "[VAR x int; SET x 2; WHILE true [SET x (mul x x)]]"),
            new Runaway("aps", "endless output", "[WHILE true [ECHO 1]]"),
            new Runaway("pcf", "endless loop", "Let Rec f = Fun x -> f (x + 1) ;; f 0"),
            new Runaway("pcf", "endless recursion", "Let Rec f = Fun x -> 1 + f (x + 1) ;; f 0"),
            new Runaway("pcf", "endless squaring", "Let Rec f = Fun x -> f (x * x) ;; f 2"),
            new Runaway("expr", "endless loop", "def f(x) := f(x + 1) val y := f(0)"),
            new Runaway("expr", "endless recursion", "def f(x) := 1 + f(x + 1) val y := f(0)"),
            new Runaway("expr", "endless squaring", "def f(x) := f(x * x) val y := f(2)"),
            new Runaway("vm", "endless loop", "remember 0\nl: remember 1\nadd\nbranch l"),
            new Runaway("vm", "endless pushing", "l: remember 1\nbranch l"));

    private LanguageBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        System.out.printf("%-44s %10s%n", "", "median ms");

        report("APS sort of 2,000, whole process", () -> run(SORT).equals(SORTED));

        Path folder = Files.createDirectories(Path.of("grader-service/target/bench"));
        for (Runaway runaway : RUNAWAYS) {
            Path file = Files.writeString(folder.resolve("runaway." + runaway.extension()), runaway.text());
            report(
                    "." + runaway.extension() + " " + runaway.label() + ", whole process",
                    () -> run(file).stream().anyMatch(line -> line.contains("limit exceeded")));
        }
    }

    private static List<String> run(Path file) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder("./grader", "run", file.toString());
        command.environment().put("JAVA_OPTS", "-Xmx256m");
        Process process = command.redirectErrorStream(true).start();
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
