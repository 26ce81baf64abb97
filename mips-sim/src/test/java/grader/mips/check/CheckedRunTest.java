package grader.mips.check;

import static org.assertj.core.api.Assertions.assertThat;

import grader.mips.assembler.Assembler;
import grader.mips.image.Dialect;
import grader.mips.machine.LoadedProgram;
import grader.mips.machine.Machine;
import grader.mips.machine.MachineLimits;
import grader.mips.machine.Trap;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckedRunTest {
    private static final String EXIT = "li $v0, 10; syscall; ";
    private static final String PRINT = "li $v0, 1; syscall; ";
    private static final String SBRK = "li $v0, 9; syscall; ";

    /** Each finding as "KIND line<cause", for a program whose lines are separated by semicolons. */
    private static List<String> check(String program) {
        LoadedProgram loaded = new LoadedProgram(Assembler.assemble(program.replace(';', '\n'), Dialect.SPIM));
        InputStream in = new ByteArrayInputStream("hello\n".getBytes(StandardCharsets.US_ASCII));
        CheckedRun run =
                new CheckedRun(loaded, new Machine(loaded, MachineLimits.GRADING, in, OutputStream.nullOutputStream()));
        List<String> found = new ArrayList<>();
        try {
            run.run();
        } catch (Trap trap) {
            found.add(trap.kind().name());
        }
        for (Finding finding : run.findings()) {
            String cause = finding.cause().map(origin -> "<" + origin.line()).orElse("");
            found.add(finding.kind() + " " + finding.origin().line() + cause);
            assertThat(finding.reason().fr()).isNotEqualTo(finding.reason().en());
        }
        return found;
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of("SAVED_REGISTER 5<4", "main: jal f;" + EXIT + "f: li $s0, 1; jr $ra"),
                Arguments.of("STACK_POINTER 5<4", "main: jal f;" + EXIT + "f: addi $sp, $sp, -8; jr $ra"),
                Arguments.of("SAVED_REGISTER 6<5", "main: la $ra, back; j f; back:" + EXIT + "f: li $s0, 1; jr $ra"),
                Arguments.of("SAVED_REGISTER 6<5", "main: jal f;" + EXIT + "f: j g; g: li $fp, 1; jr $ra"),
                Arguments.of(
                        "CLOBBERED_REGISTER 3<2",
                        "main: li $t0, 1; jal f; move $a0, $t0;" + PRINT + EXIT + "f: jr $ra"),
                Arguments.of(
                        "CLOBBERED_REGISTER 3<2",
                        "main: li $a0, 3; jal f; add $a0, $a0, $v0;" + PRINT + EXIT
                                + "f: li $a0, 0; li $v0, 7; jr $ra"),
                Arguments.of(
                        "BELOW_STACK 3<2",
                        "main: sw $0, -4($sp); jal f; lw $a0, -4($sp);" + PRINT + EXIT + "f: jr $ra"),
                Arguments.of("UNSET_REGISTER 1", "main: addi $t0, $t0, 1; move $a0, $t0;" + PRINT),
                Arguments.of("UNSET_REGISTER 1", "main: mflo $a0;" + PRINT),
                Arguments.of("UNSET_REGISTER 2", "main: mtc1 $0, $f4; mov.d $f12, $f4; li $v0, 3; syscall"),
                Arguments.of("UNSET_REGISTER 3", "main: mtc1 $0, $f12; li $v0, 3; syscall"),
                Arguments.of("UNSET_MEMORY 2", "main: addi $sp, $sp, -8; lw $a0, 4($sp);" + PRINT),
                Arguments.of("UNWRITTEN_HEAP 4<3", "main: li $a0, 8;" + SBRK + "lw $a0, 4($v0);" + PRINT),
                Arguments.of("OUTSIDE_BLOCK 4<3", "main: li $a0, 4;" + SBRK + "sw $0, 4($v0)"),
                Arguments.of(
                        "OUTSIDE_BLOCK 7<3", "main: li $a0, 4;" + SBRK + "addi $t0, $v0, 4;" + SBRK + "sw $0, ($t0)"),
                Arguments.of("CALLER_FRAME 4<1", "main: jal f;" + EXIT + "f: sw $ra, 0($sp); jr $ra"),
                Arguments.of(
                        "CALLER_FRAME 7<6",
                        "main: addi $sp, $sp, -4; sw $0, ($sp); jal f;" + EXIT
                                + "f: addi $sp, $sp, -4; sw $a0, 4($sp); addi $sp, $sp, 4; jr $ra"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void namesTheLineAndItsCause(String finding, String program) {
        assertThat(check(program)).containsExactly(finding);
    }

    @Test
    void explainsTheLoopThatALostReturnAddressMakes() {
        assertThat(check("main: jal f;" + EXIT + "f: jal g; jr $ra; g: jr $ra"))
                .hasSize(2)
                .contains("WRONG_RETURN 5<4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // A recursion that saves an unset register.
                "main: li $a0, 5; jal f; move $a0, $v0;" + PRINT + EXIT
                        + "f: li $v0, 1; beqz $a0, done; addi $sp, $sp, -8; sw $ra, 4($sp); sw $s0, ($sp);"
                        + "move $s0, $a0; addi $a0, $a0, -1; jal f; mul $v0, $v0, $s0;"
                        + "lw $s0, ($sp); lw $ra, 4($sp); addi $sp, $sp, 8; done: jr $ra",
                // Results in $a0, changed or not.
                "main: li $a0, 1; jal same; jal next;" + PRINT + EXIT + "same: jr $ra; next: addi $a0, $a0, 1; jr $ra",
                // A float that is moved as half of a double.
                "main: mtc1 $0, $f4; mov.d $f12, $f4; li $v0, 2; syscall",
                // An argument and a result on the stack.
                "main: addi $sp, $sp, -8; sw $0, ($sp); jal f; lw $a0, 4($sp);" + PRINT + EXIT
                        + "f: lw $t0, ($sp); addi $t0, $t0, 1; sw $t0, ($sp); sw $t0, 4($sp); jr $ra",
                // A pointer to the caller's local.
                "main: addi $sp, $sp, -4; sw $0, ($sp); move $a0, $sp; jal f; lw $a0, ($sp);" + PRINT + EXIT
                        + "f: sw $0, ($a0); jr $ra",
                // A callee that preserves a temporary, below $sp.
                "main: li $t0, 1; jal f; move $a0, $t0;" + PRINT + EXIT
                        + "f: sw $t0, -4($sp); li $t0, 2; lw $t0, -4($sp); jr $ra",
                "main: move $t1, $t0; add $t2, $t1, $t1; xor $a0, $t0, $t0;" + PRINT + "jr $ra",
                "main: addi $sp, $sp, -16; move $a0, $sp; li $a1, 16; li $v0, 8; syscall; lb $a0, 5($sp);" + PRINT,
                "main: li $a0, 8;" + SBRK + "addi $t0, $v0, 8; sw $0, -4($t0); lw $a0, 4($v0);" + PRINT,
                "main: la $t0, f; la $ra, back; jr $t0; back: move $a0, $v0;" + PRINT + EXIT + "f: li $v0, 1; jr $ra",
                "main: jal f; mov.d $f12, $f0; li $v0, 3; syscall;" + EXIT + "f: mtc1 $0, $f2; cvt.d.w $f0, $f2; jr $ra"
            })
    void staysQuietOnARightProgram(String program) {
        assertThat(check(program)).isEmpty();
    }

    @Test
    void returnsFromARecursionDeeperThanItRemembers() {
        assertThat(check("main: li $a0, 30000; jal f;" + EXIT
                        + "f: beqz $a0, done; addi $sp, $sp, -4; sw $ra, ($sp); addi $a0, $a0, -1; jal f;"
                        + "lw $ra, ($sp); addi $sp, $sp, 4; done: jr $ra"))
                .isEmpty();
    }

    @Test
    void keepsOnlyTheFirstFindings() {
        assertThat(check("main:" + ("move $a0, $t0;" + PRINT).repeat(200))).hasSize(50);
    }
}
