package grader.mips.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import grader.mips.image.Addresses;
import grader.mips.image.Dialect;
import grader.mips.image.Executable;
import grader.mips.machine.LoadedProgram;
import grader.mips.machine.Machine;
import grader.mips.machine.MachineLimits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** Assembles and runs the texts of tests. */
final class Programs {
    private Programs() {}

    static String output(String source) {
        return output(source, Dialect.SPIM, "");
    }

    static String output(String source, Dialect dialect, String input) {
        return output(Assembler.assemble(source, dialect), input);
    }

    static String output(Executable executable, String input) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        new Machine(new LoadedProgram(executable), MachineLimits.RUN, in, out).run();
        return out.toString(StandardCharsets.UTF_8);
    }

    static List<String> listing(String source) {
        Executable executable = Assembler.assemble(source, Dialect.SPIM);
        return IntStream.range(0, executable.text().size())
                .mapToObj(index -> executable.text().get(index).disassemble(executable.addressOf(index)))
                .toList();
    }

    static List<Problem> problems(String source) {
        AssemblyFailure failure =
                catchThrowableOfType(AssemblyFailure.class, () -> Assembler.assemble(source, Dialect.SPIM));
        assertThat(failure).as("the failure to assemble").isNotNull();
        return failure.problems();
    }

    /** The static data from the start of {@code .data} to their end, in hexadecimal. */
    static String data(String source, Dialect dialect) {
        Executable executable = Assembler.assemble(".data\n" + source + "\n.text\nnop", dialect);
        byte[] bytes = new byte[executable.dataEnd() - Addresses.DATA];
        for (Executable.Chunk chunk : executable.data()) {
            for (int i = 0; i < chunk.length(); i++) {
                bytes[chunk.address() - Addresses.DATA + i] = chunk.at(i);
            }
        }
        return HexFormat.of().formatHex(bytes);
    }
}
