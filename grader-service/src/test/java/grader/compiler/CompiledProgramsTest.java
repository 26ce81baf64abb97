package grader.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import grader.lang.lazy.LazyLanguage;
import grader.lang.lazy.MipsCompiler;
import grader.lang.lazy.compiler.Compiled;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.mips.assembler.Assembler;
import grader.mips.check.CheckedRun;
import grader.mips.image.Dialect;
import grader.mips.machine.LoadedProgram;
import grader.mips.machine.Machine;
import grader.mips.machine.MachineLimits;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The compiler and the simulator meet here: compiled programs must print what the interpreter does. */
class CompiledProgramsTest {
    private static final String OVERFLOW = "error: an integer does not fit in 32 bits\n";
    private static final String DIVISION = "error: division by zero\n";
    private static final String LOOP = "error: a definition needs its own value\n";
    private static final int SPIM_BANNER_LINES = 5;

    private static final List<String> CHOSEN = List.of(
            "let x = (+ 1) 2 in let y = (- 3) 4 in ((ifz y) x) y",
            "(fun x -> 1) (/ 1 0)",
            "let rec l = (:: 0) l in l",
            "let rec l = (:: 0) l in match l with [] -> 0 | x :: y -> x",
            "let x = affiche 1 in let y = affiche 2 in let z = affiche 3 in ((ifz z) ((+ y) z)) ((+ x) z)",
            "affiche 1 + affiche 2",
            "let x = affiche 21 in x + x",
            "let rec from n = affiche n :: from (n + 1) in [[7]; from 1; [8]]",
            "let rec upto n = ifz n [] (n :: upto (n - 1)) in upto 1000",
            "let rec upto n = ifz n [] (n :: upto (n - 1)) in upto 1001",
            "[(+); (-); fun été -> fun y -> été]",
            "let cons = (::) in cons [] (cons [1] [])",
            "[-2147483648; 2147483647; 2147483646 + 1; (-2147483647) - 1; (-65536) * 32768; (-7) / 2; 7 / (-2)]");

    private static final Map<String, String> FAILING = Map.of(
            "let rec x = x in x", LOOP,
            "let rec x = affiche 1 + x in x", "1\n" + LOOP,
            "let rec l = (match l with [] -> 0 | x :: y -> x) :: [] in l", LOOP,
            "[affiche 5; 1 / 0]", "5\n" + DIVISION,
            "2147483647 + 1", OVERFLOW,
            "(-2147483648) + (-1)", OVERFLOW,
            "0 - (-2147483648)", OVERFLOW,
            "65536 * 32768", OVERFLOW,
            "65536 * 65536", OVERFLOW,
            "(-2147483648) / (-1)", OVERFLOW);

    /** Right, and as unhelpful as the convention allows: it forces from the right, and keeps only what it must. */
    private static final String HARSH_PLUS = """
            plus:   addiu $sp, $sp, -8
                    sw $ra, 4($sp)
                    sw $a0, 0($sp)
                    move $a0, $a1
                    jal force
                    lw $t9, 4($a0)
                    lw $a0, 0($sp)
                    sw $t9, 0($sp)
                    jal force
                    lw $t9, 0($sp)
                    lw $t8, 4($a0)
                    addu $t9, $t9, $t8
                    li $a0, 8
                    li $v0, 9
                    syscall
                    sw $zero, 0($v0)
                    sw $t9, 4($v0)
                    lw $ra, 4($sp)
                    addiu $sp, $sp, 8
                    li $a0, -1
                    j spoil
            force:  addiu $sp, $sp, -4
                    sw $ra, 0($sp)
                    jal plain
                    lw $ra, 0($sp)
                    addiu $sp, $sp, 4
                    li $v0, -1
            spoil:  sw $sp, -4($sp)
                    sw $sp, -8($sp)
                    mthi $sp
                    mtlo $sp
            """;

    @TempDir
    Path folder;

    /** Each program with what it must print. */
    private static Map<String, String> programs(int random) {
        Map<String, String> programs = new LinkedHashMap<>(FAILING);
        Stream.concat(CHOSEN.stream(), LongStream.range(0, random).mapToObj(TypedPrograms::program))
                .forEach(program -> programs.put(program, interpreted(program)));
        return programs;
    }

    private static String interpreted(String program) {
        StringBuilder out = new StringBuilder();
        Consumer<String> printer = line -> out.append(line).append('\n');
        try {
            new LazyLanguage()
                    .parse(program)
                    .run(Strategy.NEED, new Budget(Limits.RUN), printer)
                    .ifPresent(printer);
        } catch (Fault fault) {
            assertThat(fault).as(program).hasMessage("division by zero");
            out.append(DIVISION);
        }
        return out.toString();
    }

    private static String simulated(String code, Dialect dialect, MachineLimits limits) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        LoadedProgram program = new LoadedProgram(Assembler.assemble(code, dialect));
        Machine machine = new Machine(program, limits, InputStream.nullInputStream(), out);
        machine.run();
        String printed = out.toString(StandardCharsets.UTF_8);
        assertThat(machine.exitStatus()).isEqualTo(printed.contains("error") ? 1 : 0);
        return printed;
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void printWhatTheInterpreterDoes(Dialect dialect) {
        programs(400).forEach((program, expected) -> {
            String code = MipsCompiler.compile(program).whole();
            assertThat(simulated(code, dialect, MachineLimits.RUN)).as(program).isEqualTo(expected);
        });
    }

    @Test
    void keepTheCallingConvention() {
        programs(100).keySet().forEach(source -> {
            LoadedProgram program = new LoadedProgram(
                    Assembler.assemble(MipsCompiler.compile(source).whole(), Dialect.SPIM));
            Machine machine = new Machine(
                    program, MachineLimits.RUN, InputStream.nullInputStream(), OutputStream.nullOutputStream());
            CheckedRun run = new CheckedRun(program, machine);
            run.run();
            assertThat(run.findings()).as(source).isEmpty();
        });
    }

    @Test
    void relyOnNothingOfForceAndPlusButTheirContract() {
        String spoilt = Stream.of("v1 a1 a2 a3 t0 t1 t2 t3 t4 t5 t6 t7 t8 t9".split(" ", -1))
                .map(register -> "li $" + register + ", -1\n")
                .collect(Collectors.joining());
        programs(150).forEach((program, expected) -> {
            Compiled compiled = MipsCompiler.compile(program);
            String plainForce = compiled.force().replace("force:", "plain:");
            String code = compiled.code() + plainForce + HARSH_PLUS + spoilt + "jr $ra\n";
            assertThat(simulated(code, Dialect.SPIM, MachineLimits.RUN))
                    .as(program)
                    .isEqualTo(expected);
        });
    }

    @Test
    void printTheSameInSpim() throws Exception {
        requireSpim();
        for (Map.Entry<String, String> program : programs(200).entrySet()) {
            assertThat(inSpim(program.getKey())).as(program.getKey()).isEqualTo(program.getValue());
        }
    }

    @Test
    void theLargestThatCompilesStillFitsSpim() throws Exception {
        requireSpim();
        int elements = 1;
        while (compiles(lists(elements + 1))) {
            elements++;
        }
        assertThat(elements).isGreaterThan(20);
        assertThat(inSpim(lists(elements))).isEqualTo(interpreted(lists(elements)));
    }

    @Test
    void aTailCallTakesNoStack() {
        String code = MipsCompiler.compile(
                        "let rec loop n = ifz n 7 (match [n] with [] -> 0 | x :: y -> loop (n - 1)) in loop 50000")
                .whole();
        MachineLimits smallStack = new MachineLimits(50_000_000, 100_000_000, 32 << 20, 8192, 100);
        assertThat(simulated(code, Dialect.SPIM, smallStack)).isEqualTo("7\n");
    }

    @Test
    void refusesWhatCouldPrintAWrongNumber() {
        assertThatThrownBy(() -> MipsCompiler.compile("1 + 2147483648"))
                .isInstanceOf(Fault.class)
                .hasMessageContaining("32 bits");
        assertThat(catchThrowableOfType(Fault.class, () -> MipsCompiler.compile("1 + []"))
                        .kind())
                .isEqualTo(Fault.Kind.TYPE);
    }

    @Test
    void compilesTheDeepestTermsAndRefusesTheLargest() {
        String deep = "let f x = x in " + "f (".repeat(190) + "1" + ")".repeat(190);
        assertThat(simulated(MipsCompiler.compile(deep).whole(), Dialect.SPIM, MachineLimits.RUN))
                .isEqualTo("1\n");
        assertThat(compiles("[" + "1; ".repeat(190) + "1]")).isTrue();
        assertThat(compiles("fun x -> ".repeat(390) + "x")).isTrue();
        List<String> names =
                IntStream.range(0, 180).mapToObj(number -> "x" + number).toList();
        String captures = "fun " + String.join(" ", names) + " -> " + String.join(" + ", names.subList(0, 100));
        assertThat(compiles(captures)).isFalse();
        String wide = "1";
        for (int level = 0; level < 15; level++) {
            wide = "(" + wide + " - " + wide + ")";
        }
        assertThat(compiles(wide)).isFalse();
    }

    /** Mostly thunks and wide literals, whose pseudo-instructions expand most. */
    private static String lists(int count) {
        String list = "[" + "123456789; ".repeat(7) + "1]";
        return "[" + String.join("; ", Collections.nCopies(count, list)) + "]";
    }

    private static boolean compiles(String program) {
        try {
            return !MipsCompiler.compile(program).code().isEmpty();
        } catch (Fault fault) {
            assertThat(fault).hasMessageContaining("instructions");
            return false;
        }
    }

    private static void requireSpim() {
        boolean installed = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, "spim")));
        String remedy = "SPIM is missing; install it with `apt-get install spim`";
        assertThat(installed || System.getenv("CI") == null).as(remedy).isTrue();
        assumeTrue(installed, remedy);
    }

    private String inSpim(String program) throws IOException, InterruptedException {
        String code = MipsCompiler.compile(program).whole();
        Path file = Files.writeString(folder.resolve("p.s"), code, StandardCharsets.US_ASCII);
        Process spim = new ProcessBuilder("spim", "-file", file.toString())
                .redirectErrorStream(true)
                .start();
        spim.getOutputStream().close();
        String out = new String(spim.getInputStream().readNBytes(1 << 20), StandardCharsets.UTF_8);
        spim.destroy();
        spim.waitFor();
        return out.lines().skip(SPIM_BANNER_LINES).map(line -> line + "\n").collect(Collectors.joining());
    }
}
