package grader.mips.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import grader.mips.image.Addresses;
import grader.mips.image.Dialect;
import grader.mips.image.Executable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    private static final String TOO_MUCH_DATA = "the static data take more than 33554432 bytes";
    private static final String TOO_MUCH_TEXT = "expand to more than 500000 tokens";

    static Stream<Arguments> excesses() {
        return Stream.of(
                excess(".data\n.space 2000000000", TOO_MUCH_DATA),
                excess(".data\n.space 4294967300", TOO_MUCH_DATA),
                excess("N = 2000000000\n.data\n.space N", TOO_MUCH_DATA),
                excess(".data\n.word 0:2000000000", TOO_MUCH_DATA),
                excess(".data\n.double 1:0x7fffffff", TOO_MUCH_DATA),
                excess(".extern x 2000000000", TOO_MUCH_DATA),
                excess(".comm x 2000000000", TOO_MUCH_DATA),
                excess(".data 0x10010000\n.byte 1:20000000\n".repeat(1000), TOO_MUCH_DATA),
                excess(".macro m\nm\n.end_macro\nm", "does a macro use itself?"),
                excess(".macro a\nb\nb\n.end_macro\n.macro b\na\na\n.end_macro\na", "does a macro use itself?"),
                excess(".eqv A A", "does one stand for itself?"),
                excess(".eqv A B\n.eqv B A A", "does one stand for itself?"),
                excess(
                        doubling(".macro m0\n.end_macro\n", ".macro m%d\nm%d\nm%<d\n.end_macro\n") + "m50",
                        TOO_MUCH_TEXT),
                excess(doubling(".eqv e0 1\n", ".eqv e%d e%d e%<d\n"), TOO_MUCH_TEXT),
                excess(
                        ".eqv BIG " + "1 ".repeat(100_000) + "\n.macro m(%x)\n.word " + "%x ".repeat(100_000)
                                + "\n.end_macro\nm(BIG)\nm(BIG)\nm(BIG)\nm(BIG)\nm(BIG)",
                        TOO_MUCH_TEXT),
                excess("li $t0, " + "(".repeat(100_000), "nested more than 64 deep"),
                excess("li $t0, " + "-".repeat(100_000), "nested more than 64 deep"),
                excess("x: nop\n" + "ush $t0,x\n".repeat(30_000), "more than 250000 instructions"),
                excess("#".repeat(1_000_001), "more than 1000000 characters"));
    }

    private static Arguments excess(String source, String reason) {
        return arguments(named(Mistakes.quoted(source), source), reason);
    }

    /** Fifty definitions, each of which uses the one before it twice. */
    private static String doubling(String first, String next) {
        return IntStream.range(0, 50)
                .mapToObj(level -> next.formatted(level + 1, level))
                .collect(Collectors.joining("", first, ""));
    }

    @ParameterizedTest
    @MethodSource("excesses")
    void passingOneEndsTheAssembly(String source, String reason) {
        assertThat(Programs.problems(source))
                .filteredOn(problem -> problem.kind() == Problem.Kind.LIMIT)
                .singleElement()
                .satisfies(problem -> assertThat(problem.reason().en()).contains(reason));
    }

    @Test
    void zeroedDataUpToTheLimitTakeNoMemory() {
        Executable executable = Assembler.assemble(".data\n.space 33554428\n.word 0\n.text\nnop", Dialect.SPIM);

        assertThat(executable.dataEnd()).isEqualTo(Addresses.DATA + (32 << 20));
        assertThat(executable.data()).isEmpty();
    }

    @Test
    void aMacroThatUsesItselfIsBlamedWhereItIsFirstUsed() {
        assertThat(Programs.problems(".macro m\nm\n.end_macro\nnop\nm"))
                .extracting(Problem::line)
                .containsExactly(5);
    }
}
