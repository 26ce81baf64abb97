package grader.mips.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import grader.mips.image.Dialect;
import grader.mips.image.Executable;
import grader.mips.image.Origin;
import org.junit.jupiter.api.Test;

class MacrosTest {
    @Test
    void eqvStandsForAnyTokens() {
        String program = """
                .eqv SIZE 8
                .eqv NEXT SIZE+4
                .eqv COUNT $t2
                .eqv TOP 4($sp)
                .eqv CLEAR add COUNT, $zero, $zero
                addi COUNT, COUNT, -SIZE
                addi COUNT, COUNT, NEXT
                lw COUNT, TOP
                CLEAR
                """;

        assertThat(Programs.listing(program))
                .containsExactly("addi $t2, $t2, -8", "addi $t2, $t2, 12", "lw $t2, 4($sp)", "add $t2, $zero, $zero");
    }

    @Test
    void eqvLeavesStringsAndLongerNamesAlone() {
        assertThat(Programs.data(".eqv N 1\nNN: .ascii \"N\"\n.byte N", Dialect.MARS))
                .isEqualTo("4e01");
    }

    @Test
    void aNegativeEqvInAListIsAnItemOfItsOwn() {
        assertThat(Programs.data(".eqv A 5\n.eqv B -2\n.byte A B A", Dialect.MARS))
                .isEqualTo("05fe05");
    }

    @Test
    void parenthesesAndCommasAreOptionalAroundArguments() {
        String program = ".macro inc %r %n\naddi %r, %r, %n\n.end_macro\ninc($t0, 1)\ninc $t1 -2\ninc ($t2,'a')";

        assertThat(Programs.listing(program))
                .containsExactly("addi $t0, $t0, 1", "addi $t1, $t1, -2", "addi $t2, $t2, 97");
    }

    @Test
    void eachUseHasItsOwnLabelsAndData() {
        String program = """
                .macro say(%text)
                .data
                text: .asciiz %text
                .text
                la $a0, text
                li $v0, 4
                syscall
                .end_macro
                .macro repeat(%times, %text)
                li $t0, %times
                again: say(%text)
                subi $t0, $t0, 1
                bgtz $t0, again
                .end_macro
                repeat(2, "a")
                repeat(3, "b, c")
                """;

        assertThat(Programs.output(program)).isEqualTo("aab, cb, cb, c");
    }

    @Test
    void theNumberOfArgumentsChoosesAmongMacrosOfOneName() {
        String program = """
                .macro put(%n)
                ori $a0, $zero, %n
                .end_macro
                .macro put
                put(7)
                .end_macro
                put
                put()
                put(1)
                """;

        assertThat(Programs.listing(program))
                .containsExactly("ori $a0, $zero, 7", "ori $a0, $zero, 7", "ori $a0, $zero, 1");
    }

    @Test
    void anArgumentMayNameAMacroOrAnInstruction() {
        String program = """
                .macro body
                syscall
                .end_macro
                .macro run(%what)
                %what
                .end_macro
                run(body)
                run(sync)
                """;

        assertThat(Programs.listing(program)).containsExactly("syscall", "sync");
    }

    @Test
    void anInstructionOfAMacroComesFromTheLineThatUsesIt() {
        Executable executable = Assembler.assemble(".macro m\nnop\nnop\n.end_macro\n\nm", Dialect.MARS);

        assertThat(executable.origins()).extracting(Origin::line).containsExactly(6, 6);
    }

    @Test
    void aWrongLineOfAMacroIsReportedOnce() {
        assertThat(Programs.problems(".macro m\nad $t0, $t0, $t0\n.end_macro\nm\nm"))
                .extracting(Problem::line)
                .containsExactly(2);
    }

    @Test
    void aMissingLabelInAMacroIsNamedAsWritten() {
        assertThat(Programs.problems(".macro m\nagain: j agian\n.end_macro\nm\nm"))
                .singleElement()
                .satisfies(problem -> assertThat(problem.reason().en())
                        .isEqualTo("there is no label `agian`; did you mean `again`?"));
    }
}
