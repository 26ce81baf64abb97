package grader.mips.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import grader.mips.assembler.Assembler;
import grader.mips.image.Dialect;
import grader.mips.image.Executable;
import grader.mips.image.Origin;
import grader.mips.isa.Register;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineTest {
    private static final String COUNT_TO_THREE = "li $t0, 3; again: addiu $t0, $t0, -1; bnez $t0, again";

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    /** A semicolon ends a line. */
    private Machine machine(String source, MachineLimits limits) {
        Executable executable = Assembler.assemble(source.replace(';', '\n'), Dialect.SPIM);
        return new Machine(new LoadedProgram(executable), limits, InputStream.nullInputStream(), out);
    }

    private static Trap trapOf(Machine machine) {
        return catchThrowableOfType(Trap.class, machine::run);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            addu $t0, $t1, $t2                                      | 1 | 1
            li $t0, 0x12345678                                      | 2 | 2
            lw $t0, 0($sp); addu $t1, $t0, $t0                      | 2 | 3
            lw $t0, 0($sp); nop; addu $t1, $t0, $t0                 | 3 | 3
            lw $t0, 0($sp); addu $t0, $t1, $t1                      | 2 | 2
            lwc1 $f1, 0($sp); add.d $f2, $f0, $f0                   | 2 | 4
            bne $zero, $zero, end; end: nop                         | 2 | 2
            beq $zero, $zero, end; end: nop                         | 2 | 3
            jr $ra                                                  | 1 | 2
            mult $t0, $t1; div $t0, $t1                             | 2 | 16
            li $t0, 3; again: addiu $t0, $t0, -1; bnez $t0, again   | 7 | 9
            """)
    void countsStepsAndCycles(String source, long steps, long cycles) {
        Machine machine = machine(source, MachineLimits.GRADING);
        machine.run();
        assertThat(List.of(machine.steps(), machine.cycles())).containsExactly(steps, cycles);
    }

    @Test
    void theLimitsOnStepsAndCyclesAreExact() {
        assertThat(trapOf(machine(COUNT_TO_THREE, MachineLimits.GRADING.withCounts(7, 9))))
                .isNull();
        assertThat(trapOf(machine(COUNT_TO_THREE, MachineLimits.GRADING.withCounts(6, 9)))
                        .kind())
                .isEqualTo(Trap.Kind.STEP_LIMIT);
        assertThat(trapOf(machine(COUNT_TO_THREE, MachineLimits.GRADING.withCounts(7, 8)))
                        .kind())
                .isEqualTo(Trap.Kind.CYCLE_LIMIT);
    }

    @Test
    void theLimitsOnMemoryAndOutputAreExact() {
        MachineLimits limits = new MachineLimits(100, 100, 1024, 8192, 3);
        assertThat(trapOf(machine("li $a0, 1024; li $v0, 9; syscall; sw $zero, -4092($sp)", limits)))
                .isNull();
        assertThat(trapOf(machine("li $a0, 1025; li $v0, 9; syscall", limits)).kind())
                .isEqualTo(Trap.Kind.MEMORY_LIMIT);
        assertThat(trapOf(machine("sw $zero, -4096($sp)", limits)).kind()).isEqualTo(Trap.Kind.STACK_LIMIT);
        assertThat(trapOf(machine("li $a0, 1234; li $v0, 1; syscall", limits)).kind())
                .isEqualTo(Trap.Kind.OUTPUT_LIMIT);
        assertThat(out.toString(StandardCharsets.US_ASCII)).isEqualTo("123");
    }

    @Test
    void anEndlessLoopIsNamedByItsLinesAfterItWasCompiled() {
        Machine machine = machine("nop; top: jal next; addiu $t0, $t0, 1; j top; nop; next: jr $ra", MachineLimits.RUN);
        assertThat(trapOf(machine)).hasMessage("more than 100000000 instructions, in a loop over lines 2-4, 6");
        assertThat(machine.steps()).isEqualTo(100_000_000);
        assertThat(machine.compiledSteps()).isGreaterThan(90_000_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            li $t0, 0x7fffffff; addi $t0, $t0, 1    | OVERFLOW    | 2 | in 2147483647 + 1
            nop; lw $t0, 2($sp)                     | UNALIGNED   | 2 | 0x7fffeffe is not a multiple of 4
            lh $t0, 1($gp)                          | UNALIGNED   | 1 | 0x10008001 is not a multiple of 2
            lb $t0, 5($zero)                        | BAD_ADDRESS | 1 | no memory at 0x00000005
            li $t0, 0x20000000; sw $t0, 0($t0)      | BAD_ADDRESS | 2 | no memory at 0x20000000
            lui $t0, 0xffff; lw $t1, 0($t0)         | BAD_ADDRESS | 2 | map devices there
            li $t0, 0xffff8020; sb $t1, 0($t0)      | BAD_ADDRESS | 2 | map devices there
            lw $t0, -4($zero)                       | BAD_ADDRESS | 1 | is an integer
            main: la $t0, main; sw $t0, 0($t0)      | BAD_ADDRESS | 2 | cannot be written
            li $t0, 8; jr $t0; nop                  | BAD_JUMP    | 2 | jump to 0x00000008
            nop; div $t0, $t1, $t2                  | BREAK       | 2 | division by zero
            li $v0, 99; syscall                     | BAD_SYSCALL | 2 | no syscall 99
            li $a0, -4; li $v0, 9; syscall          | BAD_SYSCALL | 3 | cannot take -4
            """)
    void aTrapNamesItsLineAndCause(String source, Trap.Kind kind, int line, String reason) {
        Machine machine = machine(source, MachineLimits.GRADING);
        Trap trap = trapOf(machine);
        assertThat(trap).hasMessageContaining(reason);
        assertThat(trap.kind()).isEqualTo(kind);
        assertThat(machine.origin().map(Origin::line)).contains(line);
    }

    @Test
    void noHostFileOpens() {
        Machine machine = machine(
                ".data; name: .asciiz \"pom.xml\"; .text; la $a0, name; li $v0, 13; syscall", MachineLimits.GRADING);
        machine.run();
        assertThat(machine.get(Register.V0)).isEqualTo(-1);
    }
}
