package grader.mips.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemsTest {
    @Test
    void allOfAFileAreFoundInOnePassAndNoneFollowsFromAnother() {
        String program = """
                .data
                count: .wrod 3
                title: .asciiz "open
                .text
                main: lw $t0, count
                      la $a0, title
                      j lop
                loop: addd $t0, $t0, 1
                      li $to, 1
                      move $t0, 5
                loop: sll $t0, $t0, 32
                finish
                      beqz $t0, finish
                      syscall // print
                """;

        assertThat(Programs.problems(program))
                .extracting(problem -> problem.line() + ":" + problem.column() + " "
                        + problem.reason().en())
                .containsExactly(
                        "2:8 there is no directive `.wrod`; did you mean `.word`?",
                        "3:16 the string is not closed; add a `\"`",
                        "7:9 there is no label `lop`; did you mean `loop`?",
                        "8:7 there is no instruction `addd`; did you mean `add`?",
                        "9:10 there is no register `$to`; did you mean `$t0`?",
                        "10:17 the operands do not fit `move`, which is written like `move $t0, $t1`; did you mean `li`?",
                        "11:1 `loop` is already defined on line 8; rename one of the two",
                        "11:21 32 is not between 0 and 31",
                        "12:1 there is no instruction `finish`; if it is a label, a `:` must follow it",
                        "14:15 `/` is not expected here; a comment starts with `#`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            .data; main: li $v0, 10; syscall     | put `.text` before it
            x: .asciiz "a"; y: .space 4; nop     | put `.data` before it
            .data; x: .word 1; .text; j x        | is a `.text` missing before it?
            text; nop                            | did you mean `.text`?
            main li $v0, 10                      | a `:` must follow it
            li t0, 1                             | did you mean `$t0`?
            lw $t0, 4(sp)                        | did you mean `$sp`?
            lw $t0, (sp)                         | did you mean `$sp`?
            lw $t0, 4($sp                        | `)` is missing
            lw $t0, $sp                          | `lw $t0, 8($sp)`
            li $t10, 1                           | there is no register `$t10`
            li $t0, $t1                          | did you mean `move`?
            addi $t0, $t0, $t1                   | did you mean `add`?
            li $t0, 1.5                          | `li $t0, 4`
            li $t0, 'ab'                         | single quotes hold one character
            li $t0, 1/0                          | divides by zero
            add.d $f1, $f2, $f4                  | an even register, such as `$f0`
            ld $ra, 0($sp)                       | two registers in a row
            mfc0 $t0, $12                        | only user code runs here
            1st: nop                             | a label cannot start with a digit
            Main: j main                         | did you mean `Main`?
            j 12                                 | write a label
            .data; .word 1.5; .text; nop         | goes in `.float`
            .data; .space N; .text; nop          | `N` is not a constant
            .data; .space 65536*65536; .text     | does not fit in 32 bits
            .macro m; x: nop; .end_macro; m; j x | `x` exists only inside its macro
            .macro m; x: x: nop; .end_macro; m   | `x` is already defined
            .data; .space -4; .text; nop         | -4 is not between 0
            .data; .asciiz a; .text; nop         | a string between double quotes
            .data 12; .text; nop                 | leave it out
            nop; .macro m; nop                   | has no `.end_macro`
            nop; .end_macro                      | has no `.macro`
            .macro m(%a); nop; .end_macro; m     | takes 1 argument(s), not 0
            .macro m(%a); j %b; .end_macro; m(1) | `%b` is not a parameter
            .data; .word 1                       | has no instruction
            """)
    void namesTheLikelyFixInBothLanguages(String source, String fix) {
        assertThat(Programs.problems(source)).singleElement().satisfies(problem -> {
            assertThat(problem.kind()).isEqualTo(Problem.Kind.SYNTAX);
            assertThat(problem.reason().en()).contains(fix);
            assertThat(problem.reason().fr()).isNotEqualTo(problem.reason().en());
        });
    }

    @Test
    void aBranchReaches32767Instructions() {
        assertThat(Programs.listing("b far\n" + "nop\n".repeat(32_767) + "far: nop"))
                .hasSize(32_769);
        assertThat(Programs.problems("b far\n" + "nop\n".repeat(32_768) + "far: nop"))
                .singleElement()
                .satisfies(problem -> assertThat(problem.reason().en()).contains("branch to a `j`"));
    }

    @Test
    void onlyTheFirstFiftyAreListed() {
        assertThat(Programs.problems("add $t0\n".repeat(1000))).hasSize(50);
    }
}
