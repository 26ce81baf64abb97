package grader.mips.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import grader.mips.image.Dialect;
import grader.mips.isa.Opcode;
import grader.mips.isa.Operand;
import grader.mips.testing.Spim;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Random programs over every instruction and pseudo-instruction leave the same state here as in SPIM. */
class RandomProgramsTest {
    private static final int SEEDS = 10;

    /** What SPIM 8.0 cannot judge, and why. {@link SyntaxTest} runs these. */
    private static final Map<String, String> NOT_IN_SPIM = Map.of(
            "subi", "only MARS has it",
            "subiu", "only MARS has it",
            "mulu", "only MARS has it",
            "break", "it always traps, and SPIM goes on after a trap",
            "syscall", "it cannot take random arguments, and prints the state in every program");

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyStatementLeavesTheSameState(int seed) {
        RandomProgram program = program(seed);
        Spim spim = Spim.run(program.text(), "");
        List<String> theirs = spim.output().lines().toList();
        List<String> ours = Programs.output(program.text()).lines().toList();

        assertThat(spim.errors()).isEmpty();
        assertThat(ours).hasSameSizeAs(program.cases());
        for (int i = 0; i < ours.size(); i++) {
            RandomProgram.Case drawn = program.cases().get(i);
            assertThat(ours.get(i)).as(drawn.setUp() + drawn.statement()).isEqualTo(theirs.get(i));
        }
    }

    @Test
    void everyOpcodeAndMnemonicIsComparedOrExcused() {
        RandomProgram program = program(0);
        Set<String> mnemonics = new HashSet<>(NOT_IN_SPIM.keySet());
        program.cases().forEach(drawn -> mnemonics.add(drawn.mnemonic().name()));
        Set<Opcode> opcodes = EnumSet.noneOf(Opcode.class);
        Assembler.assemble(program.text(), Dialect.SPIM).text().forEach(emitted -> opcodes.add(emitted.opcode()));

        assertThat(mnemonics).isEqualTo(Mnemonics.names());
        assertThat(EnumSet.complementOf(EnumSet.copyOf(opcodes)))
                .allMatch(missing -> NOT_IN_SPIM.containsKey(missing.mnemonic()));
    }

    /** SPIM reads these too. They stand for the families that are left out here, each with its reason. */
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            mfc0 $t0, $12     | coprocessor 0 belongs to the kernel
            cfc1 $t0, $31     | there is no floating-point control register, and MARS has none
            ctc1 $t0, $31     | there is no floating-point control register, and MARS has none
            bc2f main         | SPIM has no coprocessor 2 and traps
            pref 0, 0($sp)    | SPIM stops at it
            rotr $t0, $t0, 1  | SPIM skips the instructions of Release 2 with a warning
            """)
    void whatIsLeftOutIsRefusedRatherThanSkipped(String statement, String reason) {
        assertThat(Programs.problems("main: " + statement)).as(reason).hasSize(1);
    }

    private static RandomProgram program(int seed) {
        return new RandomProgram(seed, RandomProgramsTest::spimHas, RandomProgramsTest::spimIsRight);
    }

    /** Only MARS lets {@code movf} and {@code movt} leave their flag out. */
    private static boolean spimHas(Mnemonic mnemonic, List<Slot> form) {
        boolean movesOnFlag =
                mnemonic.name().startsWith("movf") || mnemonic.name().startsWith("movt");
        return !NOT_IN_SPIM.containsKey(mnemonic.name()) && (!movesOnFlag || form.contains(Slot.NUMBER));
    }

    /** Keeps clear of the operands that SPIM gets wrong, or for which its answer depends on the host. */
    private static boolean spimIsRight(RandomProgram.Case drawn) {
        List<Double> values = drawn.values();
        double last = values.isEmpty() ? 0 : values.get(values.size() - 1);
        boolean hasNumber = drawn.form().contains(Slot.NUMBER);
        List<Operand> fields = drawn.mnemonic().opcode().operands();
        if (hasNumber && (fields.contains(Operand.TESTED_FLAG) || fields.contains(Operand.SET_FLAG))) {
            // It mixes up the flags other than the first.
            return values.get(drawn.form().indexOf(Slot.NUMBER)) == 0;
        }
        return switch (drawn.mnemonic().name()) {
            // The sign of a NaN is the host's.
            case "sqrt.s", "sqrt.d" -> last >= 0;
            case "div.s", "div.d" -> last != 0;
            // It adds a half and truncates.
            case "round.w.s", "round.w.d" -> last >= 0 && last % 1 != 0.5 && last < 1e6;
            // It adds one to the number, which wraps.
            case "bgt", "ble" -> !hasNumber || values.get(1) != Integer.MAX_VALUE;
            // It adds the number's opposite, which wraps.
            case "sub" -> !hasNumber || last != Integer.MIN_VALUE;
            // It skips the division that would overflow with signs, even here where there are none.
            case "divu", "remu" -> last != -1 || values.get(values.size() - 2) != Integer.MIN_VALUE;
            // It gives up on the whole file at a negative number.
            case "teqi", "tnei", "tgei", "tgeiu", "tlti", "tltiu" -> last >= 0;
            // It leaves the register as it was, instead of setting 1.
            case "sc" -> values.get(0) == 1;
            // With two operands, it takes only what fits the field.
            case "nor" -> values.size() == 3 || Operand.UNSIGNED.fits((long) last);
            default -> true;
        };
    }
}
