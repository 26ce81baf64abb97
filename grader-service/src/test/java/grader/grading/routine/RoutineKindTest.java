package grader.grading.routine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.exercise.BrokenExercise;
import grader.grading.Exercise;
import grader.grading.Exercises;
import grader.grading.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutineKindTest {
    private static final String HEAD =
            "kind: mips-routine\ntitle: T\npoints: 2\nroutine: f\narguments: $a0\nresult: $v0\nimports: g\n";

    private static Task task(String keys) {
        return Exercise.load(Exercises.files(HEAD + keys)).taskFor("", "");
    }

    private static String summary(Task task, String answer) {
        return Exercises.summary(task.grade(answer.replace(" | ", "\n")));
    }

    private static String message(Task task, String answer) {
        return task.grade(answer.replace(" | ", "\n")).checks().get(0).message().en();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            {name: s, with: 1, retruns: 2};                          key `scenarios.1.retruns` is unknown
            {with: 1};                                               key `scenarios.1.name` is missing
            {name: s, with: [1, 2]};                                 one word for each argument: 1, not 2
            {name: s, heap: {cell: [1]}, with: cel};                 did you mean `cell`?
            {name: s, with: 4294967296};                             does not fit in 32 bits
            {name: s, with: _};                                      neither a number nor a name
            {name: s, heap: {g: [1]}, with: 1};                      takes the name `g`
            {name: s, heap: {a: [1]}, with: a, leaves: {a: [1, 2]}}; must have 1 words
            {name: s, with: 1, leaves: {a: [1]}};                    is no block of `heap`
            {name: s, with: 1, as: r};                               `returns` must say what that is
            {name: s, with: r, returns: 1, as: r};                   holds `r`
            {name: s, with: 1, callees: {g: {calls: 2..1}}};         is an empty range
            {name: s, with: 1, callees: {g: {given: {$s0: 1}}}};     key `scenarios.1.callees.g.given.$s0` is unknown
            {name: s, with: 1, callees: {g: {calls: 999, does: {with: 1}}}}; over 200 calls
            3;                                                       must list items with keys of their own
            """)
    void aScenarioThatCannotBePlayedIsRefused(String scenario, String words) {
        assertThatThrownBy(() -> task("scenarios: [" + scenario + "]"))
                .isInstanceOf(BrokenExercise.class)
                .hasMessageContaining(words);
    }

    @Test
    void programsOnlySuitTheRunTimeAndMustCompile() {
        String keys = "scenarios: {name: s, with: 1}\nprograms: {lazy: + x 1}";
        String force = HEAD.replace("routine: f", "routine: force").replace("imports: g\n", "");

        assertThatThrownBy(() -> task(keys)).hasMessageContaining("only suits a routine `force` or `plus`");
        assertThatThrownBy(() -> Exercise.load(Exercises.files(force + keys)).taskFor("", ""))
                .hasMessageContaining("key `programs.lazy` does not compile");
    }

    @Test
    void whatACalleeWillReturnIsNotInMemoryBefore() {
        Task task = task("scenarios: {name: s, heap: {a: [1], b: [777]}, with: a, returns: [777],"
                + " callees: {g: {returns: b, calls: 0..1}}}");
        String box = "li $a0, 4 | li $v0, 9 | syscall | sw $t0, ($v0) | jr $ra";
        String call = "sw $ra, -4($sp) | sw $a0, -8($sp) | addi $sp, $sp, -8 | jal g | lw $a0, ($sp) | lw $ra, 4($sp)"
                + " | addi $sp, $sp, 8 | ";

        assertThat(summary(task, "f: " + call + "lw $t0, 12($a0) | " + box)).isEqualTo("2");
        assertThat(summary(task, "f: lw $t0, 12($a0) | " + box)).isEqualTo("0 uninitialised");
    }

    @Test
    void aBudgetCountsOnlyTheCyclesOfARightAnswer() {
        Task task = task(
                "scenarios: {name: s, with: 1, returns: 5, callees: {g: {returns: 5}}}\ncycle-budget: {cycles: 4}");

        assertThat(summary(task, "f: j g")).isEqualTo("2");
        assertThat(summary(task, "f: nop | nop | nop | nop | j g")).isEqualTo("1 too-slow");
        assertThat(summary(task, "f: li $v0, 5 | jr $ra")).isEqualTo("0 wrong-calls");
    }

    @Test
    void aWrongArgumentIsComparedWithTheNearestCase() {
        Task task = task("scenarios: {name: s, with: 1, callees: {g: [{given: {$a0: 1, $a1: 10}},"
                + " {given: {$a0: 2, $a1: 20}}]}}");

        assertThat(message(task, "f: li $a0, 2 | li $a1, 21 | j g")).contains("in `$a1`, where it expects `20`");
    }

    @Test
    void aLineBreakThatIsPrintedIsNamed() {
        Task task = task("scenarios: {name: s, with: 1}");

        assertThat(message(task, "f: li $a0, 10 | li $v0, 11 | syscall | jr $ra"))
                .contains("prints a space or a line break");
    }

    @Test
    void markdownFencesAreIgnoredAndKeepTheLineNumbers() {
        Task task = task("scenarios: {name: s, with: 1, returns: 5}");

        assertThat(summary(task, "```mips\r\nf: li $v0, 5\r\njr $ra\r\n```\r\n"))
                .isEqualTo("2");
        assertThat(message(task, "``` | f: li $v0, 6 | jr $ra | ```")).startsWith("Line 3 ");
    }

    @Test
    void outputAndBlocksChangedInPlaceAreCompared() {
        Task task = task("scenarios: {name: s, heap: {a: [7, 8]}, with: a, leaves: {a: [0, _]}, output: 7}");
        String print = "lw $t0, ($a0) | sw $zero, ($a0) | sw $t5, 4($a0) | move $a0, $t0 | li $v0, 1 | syscall | ";

        assertThat(summary(task, "f: " + print + "jr $ra")).isEqualTo("2");
        assertThat(summary(task, "f: " + print + "syscall | jr $ra")).isEqualTo("0 wrong-output");
        assertThat(summary(task, "f: li $a0, 7 | li $v0, 1 | syscall | jr $ra")).isEqualTo("0 wrong-heap");
    }
}
