package grader.bench;

import grader.similarity.ForceAnswers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.lang3.StringUtils;

/** Times {@code grade} on many different answers to {@code mips-force}, against starting SPIM on each of them. */
public final class BulkBenchmark {
    private static final Path FOLDER = Path.of("grader-service/target/bench/bulk");
    private static final int SMALL = 1000;
    private static final int LARGE = 10_000;
    private static final int RUNS = 5;

    private BulkBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (Files.exists(FOLDER)) {
            PathUtils.deleteDirectory(FOLDER);
        }
        Path small = answers(SMALL);
        // SPIM only loads each answer: running one, with no caller, may never end.
        String loop = "for f in \"$0\"/*.s; do spim <<<\"load \\\"$f\\\"\"; done; true";
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            seconds[run] = time("bash", "-c", loop, small.toString());
        }
        report("a shell loop that starts SPIM on " + SMALL + " answers", seconds);
        report("grade, " + SMALL + " answers", grade(small));
        report("grade, " + LARGE + " answers", grade(answers(LARGE)));
    }

    private static Path answers(int count) throws IOException {
        Path folder = Files.createDirectories(FOLDER.resolve(Integer.toString(count)));
        Random random = new Random(count);
        Set<String> written = new HashSet<>();
        while (written.size() < count) {
            // SPIM never finishes reading a comment that has an accent.
            String answer =
                    StringUtils.stripAccents(ForceAnswers.answer(random)).replaceAll("\\P{ASCII}", " ");
            if (written.add(answer)) {
                Files.writeString(folder.resolve("student" + written.size() + ".s"), answer);
            }
        }
        return folder;
    }

    private static double[] grade(Path answers) throws IOException, InterruptedException {
        double[] seconds = new double[RUNS];
        Set<String> grades = new HashSet<>();
        for (int run = 0; run < RUNS; run++) {
            Path out = Path.of(answers + "-out" + run);
            seconds[run] = time("./grader", "grade", "mips-force", answers.toString(), "--out", out.toString());
            grades.add(Files.readString(out.resolve("grades.csv")));
        }
        if (grades.size() > 1) {
            throw new IllegalStateException("Two runs gave different grades");
        }
        return seconds;
    }

    private static double time(String... command) throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        process.environment().put("JAVA_OPTS", "-Xmx512m");
        long start = System.nanoTime();
        if (process.start().waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static void report(String label, double[] seconds) {
        Arrays.sort(seconds);
        System.out.printf(Locale.ROOT, "%-50s median %6.2f s%n", label, seconds[RUNS / 2]);
    }
}
