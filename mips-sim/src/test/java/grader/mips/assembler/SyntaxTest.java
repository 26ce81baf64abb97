package grader.mips.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import grader.mips.image.Dialect;
import grader.mips.machine.Trap;
import grader.mips.testing.Spim;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What either simulator accepts is accepted in both dialects. Each snippet leaves its result in {@code $a0}. */
class SyntaxTest {
    private static final String FRAME = """
            .data
            x: .word 10, 20, 30, 40
            .text
            main: li $t0, 6
            li $t1, 4
            li $a0, 100
            %s
            .text
            done: li $v0, 1
            syscall
            li $v0, 10
            syscall
            """;

    static Stream<Arguments> both() {
        return Stream.of(
                arguments("add $a0 $t0 $t1", 10),
                arguments("add $a0,, $t0, $t1,", 10),
                arguments("li $a0, 1\r\naddi $a0, $a0, 2\r", 3),
                arguments("li $a0, 'a'", 97),
                arguments("li $a0, '#' # a comment", 35),
                arguments(".data\ny: .word 7:3, 9\n.text\nlw $a0, y+8", 7),
                arguments(".data\ny: .asciiz \"a\",\"b\"\n.text\nlb $a0, y+2", 98),
                arguments("lw $a0, x+4($t1)", 30),
                arguments("la $t0, x\nlw $a0, ($t0)", 10),
                arguments("la $a0, 4($t1)", 8),
                arguments("add $4, $8, $9", 10),
                arguments("add $a0, $t0, 5", 11),
                arguments("sub $a0, $t0, 5", 1),
                arguments("mul $a0, $t0, 5", 30),
                arguments("div $a0, $t0, 2", 3),
                arguments("rem $a0, $t0, 4", 2),
                arguments("beq $t0, 6, done\nli $a0, 0", 100),
                arguments("blt $t0, 6, done\nli $a0, 0", 0),
                arguments("bleu $t0, 6, done\nli $a0, 0", 100),
                arguments("sge $a0, $t0, 6", 1),
                arguments("andi $a0, 5", 4),
                arguments("ld $a0, x\nadd $a0, $a0, $a1", 30),
                arguments("ulw $a0, x+3", 20 << 8),
                arguments("mulo $a0, $t0, $t1", 24),
                arguments("li $t0, 0x80000001\nrol $a0, $t0, 1", 3),
                arguments("li $t0, -7\nabs $a0, $t0", 7),
                arguments("movn $a0, $t0, $t1", 6),
                arguments("clz $a0, $t0", 29),
                arguments("mult $t0, $t0\nmadd $t0, $t1\nmflo $a0", 60));
    }

    static Stream<Arguments> onlySpim() {
        return Stream.of(
                arguments("N = 5\nli $a0, N", 5),
                arguments("li $a0, 1; addi $a0, $a0, 2", 3),
                arguments("li $a0, 1+2", 3),
                arguments("lw $a0, x+8-4", 20),
                arguments("add $a0, 5", 105),
                arguments("addi $a0, 5", 105),
                arguments("slt $a0, $t0, 7", 1),
                arguments("nor $a0, $t0, 1", -8),
                arguments("sll $a0, $t0, $t1", 96),
                arguments("la $ra, done\nj $ra\nli $a0, 0", 100),
                arguments("la $t0, f\njal $t0\nb done\nf: li $a0, 1\njr $ra", 1),
                arguments("li.s $f0, 1.0\nmfc1 $a0, $f0", 0x3f800000),
                arguments("li.d $f0, 1.0\nmfc1 $a0, $f1", 0x3ff00000),
                arguments("bal f\nb done\nf: li $a0, 1\njr $ra", 1),
                arguments("beql $t0, $t1, done\nli $a0, 0\naddi $a0, 1", 101),
                arguments("bgezall $t0, f\naddi $a0, 1\nb done\nf: li $a0, 1\njr $ra", 2),
                arguments("li $s8, 3\nmove $a0, $fp", 3),
                arguments(".rdata\ny: .word 8\n.text\nlw $a0, y", 8),
                arguments(".comm y, 8\n.text\nsw $t0, y\nlw $a0, y", 6),
                arguments("here: ori $t2, $zero, 5\nlw $a0, here", 0x340a0005),
                arguments(".set noreorder\n.ent main\n.frame $sp, 0, $ra\n.end main", 100),
                arguments("li$a0,4", 4));
    }

    static Stream<Arguments> onlyMars() {
        return Stream.of(
                arguments("subi $a0, $t0, 1", 5),
                arguments("subi $a0, $t0, 100000", -99_994),
                arguments("li $t0, 0x80000000\nsubiu $a0, $t0, 1", Integer.MAX_VALUE),
                arguments("li $t0, -1\nmulu $a0, $t0, $t1\nmfhi $t2\nadd $a0, $a0, $t2", -1),
                arguments(".eqv N 5\nli $a0, N", 5),
                arguments(".macro m(%r)\nli %r, 9\n.end_macro\nm($a0)", 9),
                arguments(".global main", 100),
                arguments(".nothing_known 1, 2", 100),
                arguments("ADD $a0, $t0, $t1", 10),
                arguments("b b\nli $a0, 0\nb: nop", 100),
                arguments("j a$b\nli $a0, 0\na$b: nop", 100),
                arguments("li $at, 3\nmove $a0, $at", 3),
                arguments("li $a0, +5", 5),
                arguments("li $a0, 0XFF", 255),
                arguments("li $a0, '\\n'", 10),
                arguments("li $a0, '\\0'", 0),
                arguments(".data\ny: .float 1\n.text\nlw $a0, y", 0x3f800000),
                arguments(".data\ny: .float 1e3\n.text\nlw $a0, y", 0x447a0000),
                arguments(".data\ny: .float .5\n.text\nlw $a0, y", 0x3f000000),
                arguments(".data\ny: .half 1,\n2\n3\n.text\nlh $a0, y+4", 3),
                arguments("addi $a0, $t0, 100000", 100_006),
                arguments("andi $a0, $t0, 0xfffffffc", 4),
                arguments("ori $a0, $t0, 0x10000", 0x10006),
                arguments("movf $a0, $t0", 6),
                arguments("movt $a0, $t0", 100));
    }

    /** SPIM has these forms but gets them wrong, so {@link RandomProgramsTest} keeps clear of them. */
    static Stream<Arguments> wrongInSpim() {
        return Stream.of(
                arguments("bgt $t0, 0x7fffffff, done\nli $a0, 0", 0),
                arguments("ble $t0, 0x7fffffff, done\nli $a0, 0", 100),
                arguments("li $t0, -1\nsub $a0, $t0, -2147483648", Integer.MAX_VALUE),
                arguments("li $t0, 0x80000000\nremu $a0, $t0, -1", Integer.MIN_VALUE),
                arguments("teqi $t0, -6\ntlti $t0, -1\ntgeiu $t0, -1", 100),
                arguments("ll $a0, x\nsc $a0, x", 1),
                arguments("nor $a0, -1", 0),
                arguments("c.eq.s 3, $f0, $f0\nbc1t 2, done\nli $a0, 1\nbc1t 3, done\nli $a0, 2", 1),
                arguments("li.s $f0, 2.5\nround.w.s $f0, $f0\nmfc1 $a0, $f0", 2),
                arguments("li.d $f0, -2.7\nround.w.d $f0, $f0\nmfc1 $a0, $f0", -3));
    }

    @ParameterizedTest
    @MethodSource({"both", "onlySpim", "onlyMars", "wrongInSpim"})
    void isAcceptedInBothDialects(String snippet, int result) {
        for (Dialect dialect : Dialect.values()) {
            assertThat(Programs.output(FRAME.formatted(snippet), dialect, ""))
                    .as(dialect.name())
                    .isEqualTo(Integer.toString(result));
        }
    }

    @ParameterizedTest
    @MethodSource({"both", "onlySpim"})
    void meansTheSameInSpim(String snippet, int result) {
        assertThat(Spim.run(FRAME.formatted(snippet), "")).isEqualTo(new Spim(Integer.toString(result), ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            add $t0, $t1         | `add $t0, $t1, $t2`
            sll $t0, 1           | `sll $t0, $t1, 4`
            li $t0, x            | did you mean `la`?
            lw $t0, 4+x          | as in `table+4`
            li $t0, 0b11         | `0b11` is not a number
            li $T0, 1            | did you mean `$t0`?
            .data; .string "a"   | did you mean `.asciiz`?
            rotr $t0, $t0, 1     | `rotr`
            seb $t0, $t0         | `seb`
            .include "other.s"   | paste the file's text
            """)
    void isRefusedWithTheFix(String snippet, String fix) {
        assertThat(Programs.problems(FRAME.formatted(snippet))).singleElement().satisfies(problem -> {
            assertThat(problem.line()).isEqualTo(7);
            assertThat(problem.reason().en()).contains(fix);
        });
    }

    @Test
    void breakStopsTheProgram() {
        assertThatThrownBy(() -> Programs.output(FRAME.formatted("break 3")))
                .isInstanceOfSatisfying(
                        Trap.class, trap -> assertThat(trap.kind()).isEqualTo(Trap.Kind.BREAK));
    }

    @Test
    void aLeadingZeroMeansOctalOnlyInMars() {
        String program = FRAME.formatted("li $a0, 010");

        assertThat(Programs.output(program, Dialect.SPIM, "")).isEqualTo("10");
        assertThat(Programs.output(program, Dialect.MARS, "")).isEqualTo("8");
    }

    @Test
    void marsStartsAtTheFirstInstructionAndSpimAtMain() {
        String program = "li $a0, 1\nmain: li $v0, 1\nsyscall";

        assertThat(Programs.output(program, Dialect.SPIM, "")).isEqualTo("0");
        assertThat(Programs.output(program, Dialect.MARS, "")).isEqualTo("1");
        assertThat(Programs.output(program.replace("main", "other"))).isEqualTo("1");
    }
}
