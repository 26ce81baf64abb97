package grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs that would take all the time or memory there is, each run as a process with a small heap. */
class MipsLimitsIT {
    private static final String JAR = System.getProperty("grader.jar");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    static Stream<Arguments> programs() {
        return Stream.of(
                Arguments.of("main: nop\nloop: addiu $t0, $t0, 1\n j loop", "limit exceeded: .*loop over lines 2\\D+3"),
                Arguments.of("main: addiu $sp, $sp, -4\n sw $ra, 0($sp)\n jal main", "limit exceeded: .*stack"),
                Arguments.of(
                        "main: li $a0, 4096\n li $v0, 9\n syscall\n sw $a0, 0($v0)\n j main", "limit exceeded: .*heap"),
                Arguments.of("main: li $v0, 1\n syscall\n j main", "limit exceeded: .*output"),
                Arguments.of(".data\nx: .space 2000000000\n.text\nmain: nop", "^p.s:2:\\d+: limit exceeded: "),
                Arguments.of(".macro m\n m\n m\n.end_macro\nmain: m", "(limit exceeded|syntax error): .*(macro|`m`)"));
    }

    @ParameterizedTest
    @MethodSource("programs")
    void endInAClearMessage(String program, String message) throws Exception {
        Files.writeString(folder.resolve("p.s"), program);
        Process process = new ProcessBuilder(JAVA, "-Xmx256m", "-jar", JAR, "run", "p.s")
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .startsWith("p.s:")
                .containsPattern(message)
                .hasSizeLessThan(2000);
        assertThat(process.waitFor()).isEqualTo(1);
    }
}
