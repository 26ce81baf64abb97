package grader.mips.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A text that went through a word processor, a PDF file or another system means what the clean one means. */
class PastedTest {
    private static final String CLEAN = """
            .data
            title: .asciiz "Total=" # a comment
            .text
            main: la $a0, title
            li $v0, 4
            syscall
            li $a0, 'a'
            addi $a0, $a0, -7
            j finé
            nop
            finé: li $v0, 1
            syscall
            """;

    static Stream<Arguments> changes() {
        return Stream.of(
                arguments(".data", "\uFEFF.data"),
                arguments("\n", "\r\n"),
                arguments("\n", "\r"),
                arguments("\n", "\u2028"),
                arguments("\n", " \t\n"),
                arguments(" ", "\t"),
                arguments(" ", "\u00A0"),
                arguments(" ", "\u202F"),
                arguments(" ", "\u3000"),
                arguments("$a0", "$a\u200B0"),
                arguments("syscall", "sys\u00ADcall"),
                arguments("-", "−"),
                arguments("-", "–"),
                arguments(",", "，"),
                arguments(":", "\u00A0:"),
                arguments("#", "＃"),
                arguments("'a'", "‘a’"),
                arguments("\"Total=\"", "“Total=”"),
                arguments("\"Total=\"", "\"Total=”"),
                arguments("\"Total=\"", "«Total=»"),
                arguments("j finé", "j ﬁne\u0301"),
                arguments("a comment", "l’été \"; 😀"));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void givesTheSameOutputAndLines(String clean, String pasted) {
        String program = CLEAN.replace(clean, pasted);

        assertThat(program).isNotEqualTo(CLEAN);
        assertThat(Programs.output(program)).isEqualTo("Total=90");
        assertThat(Programs.problems(program + "add")).extracting(Problem::line).containsExactly(13);
    }

    @Test
    void aStringKeepsItsOwnTypography() {
        String text = "“a” – b\u00A0’";

        assertThat(Programs.output(CLEAN.replace("Total=", text))).isEqualTo(text + "90");
    }
}
