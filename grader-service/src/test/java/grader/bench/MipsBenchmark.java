package grader.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times whole processes of {@code ./grader run}, SPIM and qemu on {@code bench/mips}, and checks what each prints. */
public final class MipsBenchmark {
    private static final int RUNS = 3;
    private static final String NO_LIMIT = Long.toString(Long.MAX_VALUE / 2);

    private record Size(int n, int result) {}

    private record Workload(String name, Size small, Size large) {}

    private static final List<Workload> WORKLOADS = List.of(
            new Workload("fib", new Size(26, 121393), new Size(40, 102334155)),
            new Workload("matmul", new Size(40, 1496241617), new Size(40000, -943571225)),
            new Workload("sieve", new Size(10, 215063766), new Size(10000, -1482687492)),
            new Workload("thunks", new Size(50, -1526830972), new Size(45000, -1327830880)));

    private MipsBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path scratch = Files.createDirectories(Path.of("grader-service/target/bench"));
        System.out.println("program   small: Grader s   SPIM s  faster   large: Grader s   qemu s  slower");
        for (Workload workload : WORKLOADS) {
            String source = "bench/mips/" + workload.name() + ".s";
            Path forQemu = buildForQemu(Path.of(source), workload.large().n(), scratch.resolve(workload.name()));
            double small = seconds(workload.small(), MipsBenchmark::lastLine, "./grader", "run", source);
            double spim = seconds(workload.small(), MipsBenchmark::lastLine, "spim", "-file", source);
            double large = seconds(
                    workload.large(), MipsBenchmark::lastLine, "./grader", "run", source, "--max-steps", NO_LIMIT);
            double qemu = seconds(workload.large(), MipsBenchmark::rawWord, "qemu-mipsel", forQemu.toString());
            System.out.printf(
                    Locale.ROOT,
                    "%-8s %16.2f %8.2f %6.1fx %17.2f %8.2f %6.1fx%n",
                    workload.name(),
                    small,
                    spim,
                    spim / small,
                    large,
                    qemu,
                    large / qemu);
        }
    }

    private static double seconds(Size size, ToIntFunction<byte[]> result, String... command)
            throws IOException, InterruptedException {
        double[] times = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            int printed = result.applyAsInt(execute(size.n() + "\n", command));
            times[run] = (System.nanoTime() - start) / 1e9;
            if (printed != size.result()) {
                throw new IllegalStateException(command[0] + " printed " + printed + " instead of " + size.result());
            }
        }
        Arrays.sort(times);
        return times[RUNS / 2];
    }

    /** The same code as a Linux executable: n is built in, sbrk moves a pointer, and the result is four raw bytes. */
    private static Path buildForQemu(Path source, int n, Path executable) throws IOException, InterruptedException {
        Map<String, String> syscalls = Map.of(
                "5", "li $v0, " + n,
                "9", "lw $v0, brk; addu $v1, $v0, $a0; sw $v1, brk",
                "1", "sw $a0, result; li $a0, 1; la $a1, result; li $a2, 4; li $v0, 4004; syscall",
                "10", "li $a0, 0; li $v0, 4001; syscall");
        String text = Pattern.compile("li\\s+\\$v0, (\\d+)\\s+syscall")
                .matcher(Files.readString(source))
                .replaceAll(call -> Matcher.quoteReplacement(syscalls.getOrDefault(call.group(1), "")));
        String storage = ".data; .align 2; result: .word 0; brk: .word heap; .bss; .align 2; heap: .space 1048576\n";
        execute(text + storage, "mipsel-linux-gnu-as", "-mips32", "-O2", "-G0", "-W", "-o", executable + ".o");
        execute("", "mipsel-linux-gnu-ld", "-e", "main", "-o", executable.toString(), executable + ".o");
        return executable;
    }

    private static byte[] execute(String input, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        }
        byte[] output = process.getInputStream().readAllBytes();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command[0] + " failed");
        }
        return output;
    }

    private static int lastLine(byte[] output) {
        String text = new String(output, StandardCharsets.UTF_8).strip();
        return Integer.parseInt(text.substring(text.lastIndexOf('\n') + 1));
    }

    private static int rawWord(byte[] output) {
        return Integer.reverseBytes(ByteBuffer.wrap(output).getInt());
    }
}
