package grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MipsRunTest {
    private static final String ECHO = "main: li $v0, 5\n syscall\n move $a0, $v0\n li $v0, 1\n syscall\n";

    private record Outcome(int status, String out, String err) {}

    @TempDir
    Path folder;

    /** Standard output is read a byte a character, and the folder is left out of messages. */
    private Outcome run(String name, String program, String options) throws IOException {
        Path file = Files.writeString(folder.resolve(name), program);
        String[] words = Stream.concat(
                        Stream.of("run", file.toString()), Pattern.compile(" ").splitAsStream(options))
                .filter(word -> !word.isEmpty())
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream("42\n".getBytes(StandardCharsets.UTF_8));
        int status = Main.run(words, new Streams(in, out, err));
        String errors = err.toString(StandardCharsets.UTF_8).replace(file.toString(), name);
        return new Outcome(status, out.toString(StandardCharsets.ISO_8859_1), errors);
    }

    @Test
    void passesBytesThroughAndAddsNothing() throws IOException {
        assertThat(run("p.ASM", ECHO + "li $a0, 233\n li $v0, 11\n syscall", ""))
                .isEqualTo(new Outcome(0, "42é", ""));
    }

    @Test
    void aTrapKeepsTheOutputQuotesItsLineAndStillCounts() throws IOException {
        Outcome outcome = run("p.s", ECHO + "  lw $t0, 0($zero)\n", "--stats");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEqualTo("42");
        assertThat(outcome.err())
                .startsWith("p.s:6:3: runtime error: there is no memory")
                .contains("    lw $t0, 0($zero)\n    ^\n", "instructions: 5\ncycles: ");
    }

    @Test
    void reportsEveryAssemblyError() throws IOException {
        Outcome outcome = run("p.s", "main: ad $t0, $t0, $t0\n nop\n j nowhere\n", "");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("p.s:1:7: syntax error: ", "p.s:3:", "nowhere");
    }

    @Test
    void saysAnExitStatusThatIsNotZero() throws IOException {
        assertThat(run("p.s", "main: li $a0, 3\n li $v0, 17\n syscall", ""))
                .isEqualTo(new Outcome(1, "", "p.s: the program exited with status 3\n"));
    }

    @Test
    void theDialectChoosesTheEntry() throws IOException {
        String program = "li $a0, 1\n main: addiu $a0, $a0, 1\n li $v0, 1\n syscall";
        assertThat(run("p.s", program, "--dialect mars").out()).isEqualTo("2");
        assertThat(run("p.s", program, "--dialect SPIM").out()).isEqualTo("1");
    }

    @Test
    void eitherLimitAloneLiftsTheOther() throws IOException {
        String slow = "main: div $sp, $gp\n j main";
        assertThat(run("p.s", slow, "--max-steps 60000000").err()).contains("more than 60000000 instructions");
        assertThat(run("p.s", slow, "--max-steps 60000000 --max-cycles 50").err())
                .contains("more than 50 cycles");
        String quick = "main: " + "addiu $t0, $t0, 1\n".repeat(50) + "j main";
        assertThat(run("p.s", quick, "--max-cycles 120000000").err()).contains("more than 120000000 cycles");
        assertThat(run("p.s", ECHO, "--max-steps 9223372036854775807")).isEqualTo(new Outcome(0, "42", ""));
    }

    @Test
    void checkedShowsTheLineAndItsCause() throws IOException {
        String program =
                "main: li $t0, 7\n jal f\n move $a0, $t0\n li $v0, 1\n syscall\n li $v0, 10\n syscall\nf: jr $ra";
        assertThat(run("p.s", program, "")).isEqualTo(new Outcome(0, "7", ""));
        Outcome outcome = run("p.s", program, "--checked");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEqualTo("7");
        assertThat(outcome.err()).contains("runtime error: ", "p.s:2:2: note: ", "jal f");
    }

    @Test
    void analyzeListsWithoutRunning() throws IOException {
        Outcome outcome = run("p.s", "main: li $t0, 0x12345678\n break", "--analyze");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out().lines()).hasSize(3);
        assertThat(outcome.out())
                .startsWith("0x00400024  0x3c011234  lui ")
                .containsOnlyOnce("# 1: li $t0, 0x12345678");
    }

    @Test
    void theTraceGoesToStandardErrorAndIsBounded() throws IOException {
        Outcome outcome = run("p.s", ECHO, "--trace");
        assertThat(outcome.out()).isEqualTo("42");
        assertThat(outcome.err().lines()).hasSize(5);
        assertThat(run("p.s", "main: j main", "--trace").err())
                .hasSizeLessThan(1_100_000)
                .contains("p.s:1:7: limit exceeded");
    }

    @Test
    void compiledCodeRuns() throws IOException {
        Outcome compiled = run("p.lazy", "[affiche 1 + 2]", "--compile");
        assertThat(run("p.s", compiled.out(), "")).isEqualTo(new Outcome(0, "1\n[3]\n", ""));
        assertThat(run("p.lazy", "4294967296", "--compile").err()).startsWith("p.lazy:1:1: limit exceeded");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            p.s,    --strategy need
            p.s,    --compile
            p.s,    --untyped
            p.s,    --call f(1)
            p.s,    --analysis basic
            p.s,    --dialect qemu
            p.s,    --max-cycles 0
            p.s,    --max-steps 0
            p.s,    --trace --checked
            p.s,    --stats --analyze
            p.lazy, --stats
            p.lazy, --checked
            p.lazy, --dialect mars
            p.lazy, --max-cycles 9
            p.lazy, --untyped --compile
            p.lazy, --strategy value --compile
            p.sign, --compile
            """)
    void anOptionThatDoesNotFitIsAWrongCall(String name, String options) throws IOException {
        Outcome outcome = run(name, name.endsWith(".sign") ? "def f(x) = 1" : "1", options);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).startsWith("grader: " + options.split(" ", 2)[0]);
    }
}
