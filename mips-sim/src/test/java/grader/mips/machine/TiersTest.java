package grader.mips.machine;

import static org.assertj.core.api.Assertions.assertThat;

import grader.mips.isa.Locations;
import grader.mips.isa.Opcode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The interpreter and compiled code must be impossible to tell apart. */
class TiersTest {
    private static final int PROGRAMS = 300;
    private static final int TRAPS_PASSED_OVER = 3;
    private static final Tiering NEVER = new Tiering(Long.MAX_VALUE, 0, 0);
    private static final Tiering EAGER = new Tiering(0, 300, 0);

    /** Everything that can be seen of a run, at each trap and at its end. */
    private static final class Observed {
        private final List<String> states = new ArrayList<>();
        private final Set<Trap.Kind> traps = EnumSet.noneOf(Trap.Kind.class);
        private final long steps;

        Observed(LoadedProgram program, MachineLimits limits, Tiering tiering) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            InputStream in = new ByteArrayInputStream("12\n-7\n".getBytes(StandardCharsets.US_ASCII));
            Machine machine = new Machine(program, limits, in, out);
            for (int i = 0; i <= TRAPS_PASSED_OVER && !machine.hasExited(); i++) {
                try {
                    machine.run(tiering);
                } catch (Trap trap) {
                    traps.add(trap.kind());
                    states.add(trap.getMessage() + " at " + machine.origin());
                }
                states.add(stateOf(machine) + Arrays.hashCode(out.toByteArray()));
                machine.setPc(machine.pc() + 4);
            }
            steps = machine.compiledSteps();
        }

        private static String stateOf(Machine machine) {
            machine.memory().spanSegment();
            return "pc " + machine.pc() + ", steps " + machine.steps() + ", cycles " + machine.cycles()
                    + ", registers "
                    + IntStream.rangeClosed(0, Locations.LO)
                            .map(machine::get)
                            .boxed()
                            .toList()
                    + ", floats "
                    + IntStream.range(0, 32).map(machine::getFloat).boxed().toList()
                    + ", data " + Arrays.hashCode(machine.memory().data)
                    + ", stack " + Arrays.hashCode(machine.memory().stack) + ", output ";
        }
    }

    @Test
    void bothTiersGiveTheSameCountsFaultsAndOutput() {
        Set<Trap.Kind> traps = EnumSet.noneOf(Trap.Kind.class);
        Set<Opcode> inCompiledPrograms = EnumSet.noneOf(Opcode.class);
        long compiledSteps = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            LoadedProgram program = new LoadedProgram(new RandomCode(seed).executable());
            MachineLimits limits = new MachineLimits(60_000L + seed, 90_000L + 100L * seed, 1 << 20, 1 << 15, 3000);
            Observed interpreted = new Observed(program, limits, NEVER);
            Observed compiled = new Observed(program, limits, EAGER);

            assertThat(compiled.states).as("seed %d", seed).isEqualTo(interpreted.states);
            assertThat(interpreted.steps).isZero();
            compiledSteps += compiled.steps;
            if (compiled.steps > 0) {
                traps.addAll(compiled.traps);
                program.executable().text().forEach(instruction -> inCompiledPrograms.add(instruction.opcode()));
            }
        }
        assertThat(compiledSteps).isGreaterThan(PROGRAMS * 10_000L);
        assertThat(inCompiledPrograms).containsAll(List.of(Opcode.values()));
        assertThat(traps)
                .contains(
                        Trap.Kind.OVERFLOW,
                        Trap.Kind.UNALIGNED,
                        Trap.Kind.BAD_ADDRESS,
                        Trap.Kind.BREAK,
                        Trap.Kind.STEP_LIMIT,
                        Trap.Kind.CYCLE_LIMIT,
                        Trap.Kind.STACK_LIMIT,
                        Trap.Kind.OUTPUT_LIMIT);
    }
}
