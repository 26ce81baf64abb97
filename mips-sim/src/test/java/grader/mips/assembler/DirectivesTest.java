package grader.mips.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import grader.mips.image.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectivesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            .byte 1, -1, 255, 'a'             | 01ffff61
            .half 0x1234, -2                  | 3412feff
            .word 0x12345678                  | 78563412
            .word 4294967295                  | ffffffff
            .byte 7:3, 1                      | 07070701
            .byte 5 -2                        | 05fe
            .byte 5-2                         | 05fe
            .byte 5 - 2, (5-2), 2*3           | 030306
            .float 1.5, -2                    | 0000c03f000000c0
            .double 1.5                       | 000000000000f83f
            .float 1e-1:2                     | cdcccc3dcdcccc3d
            .ascii "ab"                       | 6162
            .asciiz "a", ""                   | 610000
            .asciiz "#;,"                     | 233b2c00
            .ascii "\\n\\t\\"\\\\\\r\\'\\0"   | 0a09225c0d2700
            .ascii "é€"                       | c3a9e282ac
            .byte 1; .half 2                  | 01000200
            .byte 1; .word 2                  | 0100000002000000
            .byte 1; .double 0                | 01000000000000000000000000000000
            .byte 1; .space 2; .byte 3        | 01000003
            .byte 1; .align 2; .byte 3        | 0100000003
            .align 0; .byte 1; .word 2        | 0102000000
            .byte 1; x: .word x, x+4          | 010000000400011008000110
            .byte 1; x: .space 3; .word x     | 0100000001000110
            .word y; y: .byte 1               | 0400011001
            N = 2; .space N*2; .byte N        | 0000000002
            .data 0x10010004; .byte 1         | 0000000001
            .byte 1; .text; .data; .byte 2    | 0102
            .byte 1; .kdata; .byte 2          | 01
            .WORD 1                           | 01000000
            """)
    void laysOutItsBytes(String source, String bytes) {
        for (Dialect dialect : Dialect.values()) {
            assertThat(Programs.data(source, dialect)).as(dialect.name()).isEqualTo(bytes);
        }
    }

    @Test
    void onlySpimReadsNumberedEscapes() {
        assertThat(Programs.data(".ascii \"\\033\"", Dialect.SPIM)).isEqualTo("1b");
        assertThat(Programs.data(".ascii \"\\033\"", Dialect.MARS)).isEqualTo("003333");
    }

    @Test
    void externsLieBelowTheData() {
        String program = ".extern a 4\n.extern b 8\nmain: la $a0, b\nli $v0, 34\nsyscall";

        assertThat(Programs.output(program)).isEqualTo("0x10000008");
    }

    @Test
    void aTableOfLabelsCanBeJumpedThrough() {
        String program = """
                .data
                table: .word one, two
                .text
                main: lw $t0, table+4
                jr $t0
                one: addi $a0, $a0, 1
                two: addi $a0, $a0, 2
                li $v0, 1
                syscall
                """;

        assertThat(Programs.output(program)).isEqualTo("2");
    }

    @Test
    void anExceptionHandlerIsSkipped() {
        assertThat(Programs.listing(".ktext 0x80000180\nmfc0 $k0, $13\neret\n.text\nsyscall"))
                .containsExactly("syscall");
    }

    @Test
    void aTableOfLabelsNeedsNoDirective() {
        String tables = "first:\n  Shape.area\n  first\nempty:\nsecond:\n  second, first\nShape.area: 9";
        assertThat(Programs.data(tables, Dialect.MARS))
                .isEqualTo("10000110" + "00000110" + "08000110" + "00000110" + "09000000");
    }

    @Test
    void aLoneNameThatFollowsNoLabelLacksItsColon() {
        assertThat(Programs.problems(".data\nvalues\n.word 1\n.text\nla $t0, values"))
                .singleElement()
                .asString()
                .contains("a `:` must follow it");
    }
}
