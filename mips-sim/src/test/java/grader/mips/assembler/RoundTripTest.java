package grader.mips.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import grader.mips.image.Dialect;
import grader.mips.isa.Instruction;
import grader.mips.isa.Opcode;
import grader.mips.isa.Operand;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each row of the instruction table decodes to itself, and assembles back from its disassembly. */
class RoundTripTest {
    private static final int DRAWS = 60;

    @ParameterizedTest
    @EnumSource(Opcode.class)
    void survivesDecodingAndDisassembling(Opcode opcode) {
        Random random = new Random(opcode.mnemonic().hashCode());
        for (int i = 0; i < DRAWS; i++) {
            int[] values = opcode.operands().stream()
                    .mapToInt(operand -> draw(operand, random))
                    .toArray();
            Instruction instruction = Instruction.of(opcode, values);

            assertThat(Instruction.decode(instruction.word())).contains(instruction);
            for (Dialect dialect : Dialect.values()) {
                String text = instruction.disassemble(dialect.textBase());
                assertThat(Assembler.assemble(text, dialect).text()).as(text).containsExactly(instruction);
            }
        }
    }

    private static int draw(Operand operand, Random random) {
        // A jump must land where code can be.
        int least = operand == Operand.TARGET ? Dialect.MARS.textBase() / 4 : operand.least();
        int value = switch (random.nextInt(4)) {
            case 0 -> least;
            case 1 -> operand.most();
            default -> random.nextInt(least, operand.most() + 1);
        };
        return operand.kind() == Operand.Kind.PAIR ? value & -2 : value;
    }
}
