package grader.grading.mipsprogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.exercise.BrokenExercise;
import grader.grading.Check;
import grader.grading.Exercise;
import grader.grading.Exercises;
import grader.grading.Result;
import grader.grading.Status;
import grader.grading.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MipsProgramKindTest {
    /** Prints 100 divided by its input. */
    private static final String DIVIDES = """
            main: li $v0, 5
                  syscall
                  li $t0, 100
                  div $a0, $t0, $v0
                  li $v0, 1
                  syscall
            """;

    private static Task task(String keys) {
        String manifest = "kind: mips-program\ntitle: T\npoints: 4\n" + keys;
        return Exercise.load(Exercises.files(manifest, "right.s", DIVIDES, "broken.s", "frob"))
                .taskFor("", "");
    }

    @Test
    void aTrapNamesItsLineAndFailsOnlyItsCase() {
        Result result = task("cases: {zero: {input: 0, output: no}, five: {input: 5, output: 20, weight: 3}}")
                .grade(DIVIDES);
        assertThat(Exercises.summary(result)).isEqualTo("3 runtime-error");
        assertThat(result.checks().get(0).line()).isEqualTo(4);
        assertThat(result.checks().get(0).message().en()).contains("division by zero", "The input is `0`.");
    }

    @Test
    void aLoopAfterTheRightOutputEarnsNothing() {
        Result result = task("cases: {five: {input: 5, output: 20}}").grade(DIVIDES + "end: j end");
        assertThat(Exercises.summary(result)).isEqualTo("0 limit-exceeded");
        assertThat(result.checks().get(0).line()).isEqualTo(7);
    }

    @Test
    void markdownFencesAreIgnored() {
        Result result = task("cases: {five: {input: 5, output: 20}}").grade("```asm\n" + DIVIDES + "```");
        assertThat(result.hasFullMarks()).isTrue();
    }

    @Test
    void aNoBreakSpaceInAStringIsASpaceUnlessEveryByteCounts() {
        String pasted = ".data\ns: .asciiz \"a\u00A0b\u202F:\"\n.text\nmain: la $a0, s\nli $v0, 4\nsyscall";
        String cases = "cases: {a: {output: 'a b :'}}";
        assertThat(task(cases).grade(pasted).hasFullMarks()).isTrue();
        assertThat(task("exact: true\n" + cases).grade(pasted).hasFullMarks()).isFalse();
    }

    @Test
    void theWhiteSpaceOfACaseIsKept() {
        String echo = "main: li $v0, 12\n syscall\n move $a0, $v0\n li $v0, 1\n syscall";
        assertThat(task("cases: {a: {input: ' x', output: 32}}").grade(echo).hasFullMarks())
                .isTrue();
        assertThat(task("cases: {a: {input: 5, output: ' 20'}}").grade(DIVIDES).hasFullMarks())
                .isFalse();
        String cases = "cases: {a: {input: 5, output: \"20\\n\"}}";
        assertThat(task(cases).grade(DIVIDES).hasFullMarks()).isTrue();
        assertThat(task("exact: true\n" + cases).grade(DIVIDES).hasFullMarks()).isFalse();
    }

    @Test
    void theBudgetIsOnlyForARightAnswer() {
        Task task = task("reference: right.s\ncycle-budget: {cycles: 100}\ncases: {a: {input: 5}}");
        assertThat(Exercises.summary(task.grade(DIVIDES))).isEqualTo("4");
        assertThat(Exercises.summary(task.grade(DIVIDES + "nop\n".repeat(100)))).isEqualTo("2 too-slow");
        assertThat(Exercises.summary(task.grade("main: nop"))).isEqualTo("0 wrong-output");
    }

    @Test
    void luckCostsMarksOnlyWhenChecked() {
        String lucky = "main: addiu $a0, $t3, 7\n li $v0, 1\n syscall";
        String cases = "cases: {a: {output: 7}}";
        assertThat(Exercises.summary(task(cases).grade(lucky))).isEqualTo("4");
        assertThat(Exercises.summary(task("checked: true\n" + cases).grade(lucky)))
                .isEqualTo("0 broken-convention");
    }

    @Test
    void eachAssemblyErrorIsACheck() {
        Result result = task("cases: {a: {output: 7}}").grade("main: frob\n nop\n  j nowhere");
        assertThat(result.status()).isEqualTo(Status.UNREADABLE);
        assertThat(result.checks()).extracting(Check::line).containsExactly(1, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            cases: {}                                             § from 1 to 100 cases
            cases: {a: {input: 1}}                                § `cases.a.output` is missing
            cases: {a: {ouput: 1}}                                § `output`
            cases: {a: {output: [1]}}                             § must be a text
            reference: absent.s;cases: {a: {}}                    § no text file
            reference: broken.s;cases: {a: {}}                    § does not assemble
            reference: right.s;cases: {a: {input: 0}}             § fails the case `a`
            reference: right.s;cases: {a: {input: 5, output: 21}} § is not what the reference prints
            max-steps: 50000000;cases: {a: {}, b: {}, c: {}}      § more than 100000000 instructions
            """)
    void anAuthorsMistakeIsNamed(String keys, String reason) {
        assertThatThrownBy(() -> task(keys.replace(';', '\n')))
                .isInstanceOf(BrokenExercise.class)
                .hasMessageContaining(reason);
    }
}
