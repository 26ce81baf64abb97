package grader.bench;

import grader.exam.AnswerFile;
import grader.exam.Exam;
import grader.exam.ExamFiles;
import grader.exam.ExamShelf;
import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseShelf;
import grader.grading.Exercise;
import grader.grading.Result;
import grader.grading.ResultJson;
import grader.grading.Task;
import grader.lang.source.Tongue;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;

/** Times {@code check} as a process, and grading in a warm JVM. {@code bench/run} starts it from the checkout's root. */
public final class GradingBenchmark {
    private static final int PROCESSES = 20;
    private static final int SCRIPTS = 100;
    private static final int WARM_UP_CALLS = 3000;
    private static final int TIMED_CALLS = 2000;
    private static final String TRACE = "exercises/lazy/trace/samples/right.txt";

    private GradingBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        System.out.printf("%-62s %10s %10s%n", "", "median ms", "p95 ms");
        process("./grader", "check", "lazy-trace", TRACE);
        process("java", "-jar", "grader-service/target/grader.jar", "check", "lazy-trace", TRACE);
        sample("lazy-trace", "right.txt");
        sample("lazy-trace", "argument-first.txt");
        sample("lazy-affiche", "right.txt");
        sample("lazy-witness", "division.lazy");
        sample("lazy-witness", "omega.lazy");
        sample("mips-force", "plain.s");
        sample("mips-force", "thunk-in-t-register.s");
        sample("mips-plus", "plain.s");
        Task signs = load("sign-power2").taskFor("", "");
        warm("sign-power2, one sign refuted", () -> signs.grade("power2: Pos\nf: Pos\nzero: Zero"));
        variants("lazy-trace-generated");
        variants("sign-generated");
        script("perfect.md");
        script("middling.txt");
    }

    private static void script(String name) throws Exception {
        ExamFiles files = ExamShelf.shipped("ens-2012").orElseThrow();
        Exam exam = Exam.load(files);
        List<AnswerFile> script = List.of(AnswerFile.of(name, files.samples().get(name)));
        report(
                "ens-2012, " + name,
                SCRIPTS,
                SCRIPTS,
                () -> ResultJson.write(exam.grade(script, "", "").total(), Tongue.EN));
    }

    private static void process(String... command) throws Exception {
        report(command[0] + " … check lazy-trace, whole process", 2, PROCESSES, () -> {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (process.waitFor() != 0) {
                throw new IllegalStateException("The check did not give full marks");
            }
            return process;
        });
    }

    private static void sample(String id, String file) throws Exception {
        String answer = files(id).text("samples/" + file).orElseThrow();
        Task task = load(id).taskFor("", "");
        warm(id + ", " + file, () -> task.grade(answer));
    }

    private static void variants(String id) throws Exception {
        Exercise exercise = load(id);
        Random students = new Random(1);
        warm(id + ", a new student's variant and its key", () -> {
            Task task = exercise.taskFor("s" + students.nextInt(), "secret");
            return task.grade(task.modelAnswer().orElseThrow());
        });
    }

    private static void warm(String label, Callable<Result> grading) throws Exception {
        report(label, WARM_UP_CALLS, TIMED_CALLS, () -> ResultJson.write(grading.call(), Tongue.EN));
    }

    private static void report(String label, int warmUp, int timed, Callable<?> work) throws Exception {
        double[] milliseconds = new double[timed];
        for (int call = -warmUp; call < timed; call++) {
            long start = System.nanoTime();
            Objects.requireNonNull(work.call());
            milliseconds[Math.max(call, 0)] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(milliseconds);
        System.out.printf(
                Locale.ROOT, "%-62s %10.2f %10.2f%n", label, milliseconds[timed / 2], milliseconds[timed * 95 / 100]);
    }

    private static Exercise load(String id) {
        return Exercise.load(files(id));
    }

    private static ExerciseFiles files(String id) {
        return ExerciseShelf.shipped().find(id).orElseThrow();
    }
}
