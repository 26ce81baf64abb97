package grader.mips.machine;

import static org.assertj.core.api.Assertions.assertThat;

import grader.mips.assembler.Assembler;
import grader.mips.image.Dialect;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecurrenceTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "l: b l",
                "l: sw $sp, 0($sp); lw $t0, 0($sp); xori $t1, $t1, 1; mul $t2, $t1, $t1; b l",
                "l: sw $sp, 0($sp); lw $t0, 0($sp); xori $t1, $t1, 1; b l",
                "l: lw $t0, 0($sp); addi $t0, $t0, 1; sw $t0, 0($sp); beq $t0, 9000, e; li $t0, 0; b l; e: nop",
                "li $v0, 11; li $a0, 65; l: syscall; b l"
            })
    void skippingTurnsEndsAsSteppingDoes(String source) {
        assertThat(end(source, true)).isEqualTo(end(source, false));
    }

    private static String end(String source, boolean maySkip) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Machine machine = new Machine(
                new LoadedProgram(Assembler.assemble(source, Dialect.SPIM)),
                MachineLimits.GRADING.withCounts(200_003, 250_001),
                InputStream.nullInputStream(),
                out);
        String ending = "exit";
        try {
            if (maySkip) {
                machine.run();
            }
            while (!machine.hasExited()) {
                machine.step();
            }
        } catch (Trap trap) {
            ending = trap.reason().en();
        }
        return ending + " " + machine.pc() + " " + machine.steps() + " " + machine.cycles() + " " + out.size();
    }
}
