package grader.grading.routine;

import static grader.grading.routine.Answers.edited;
import static org.assertj.core.api.Assertions.assertThat;

import grader.grading.Check;
import grader.grading.Exercises;
import grader.grading.Result;
import grader.grading.Status;
import grader.grading.Task;
import grader.grading.kind.Verdict;
import grader.grading.routine.Answers.Labelled;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForceAndPlusTest {
    private static final Map<String, Task> TASKS =
            Map.of("mips-force", Exercises.shipped("mips-force"), "mips-plus", Exercises.shipped("mips-plus"));

    private static Result grade(String exercise, String answer) {
        return TASKS.get(exercise).grade(answer);
    }

    private static String messages(Result result) {
        return result.checks().stream().map(check -> check.message().en()).collect(Collectors.joining("\n"));
    }

    @Test
    void aTemporaryKeptAcrossTheRecursiveCallIsNamed() {
        String answer = Answers.sample("mips-force", "plain.s")
                .replace("jal   force", "lw $t7, 0($sp); jal force")
                .replace("lw    $t0, 0($sp)", "move $t0, $t7");

        Result result = grade("mips-force", answer);

        assertThat(result.hasFullMarks()).isFalse();
        assertThat(messages(result))
                .contains("may be the cause: Line 15 (`move $t0, $t7`): `$t7` is relied on after the call at line 14");
    }

    @Test
    void aHintThatIsAQuestionGetsNoFullStop() {
        assertThat(messages(grade("mips-force", "Force: jr $ra"))).endsWith("`Force`?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"force", "plus"})
    void exactlyTheSamplesLabelledCorrectGetFullMarks(String routine) {
        List<String> rows =
                Answers.resource(routine + "-labels.tsv").lines().skip(1).toList();

        assertThat(rows).hasSizeGreaterThan(8).allSatisfy(row -> {
            String[] cells = row.split("\t", -1);
            Result result = grade("mips-" + routine, Answers.sample("mips-" + routine, cells[0]));
            assertThat(result.status()).isEqualTo(Status.GRADED);
            assertThat(result.hasFullMarks()).as(messages(result)).isEqualTo(cells[1].equals("correct"));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            force; no-second-force.s;     20; returns with `u = [4 | n]` (set at line 13) in `$a0`, where `n` is expected
            force; no-update.s;           19; the block `t` is left as `[3 | f]`, and must be `[4 | n]`
            force; thunk-in-t-register.s; 15; `$t5` is relied on after the call at line 12
            force; ra-lost.s;             19; the call at line 13 (`jal force`) overwrote `$ra`
            force; s0-not-restored.s;     25; `$s0` is not restored at this return: line 12 (`move $s0, $a0`)
            force; closure-in-a0.s;       12; in `$a1`, where it expects `f`
            force; closure-is-thunk.s;    11; A block whose tag is at most 2
            force; writes-caller-frame.s;  8; writes into the caller's frame
            force; result-in-v0.s;        23; `n` is in `$v0` instead
            plus;  no-force.s;             9; Force both
            plus;  a1-across-call.s;       6; `$a1` is relied on after the call at line 4
            plus;  sum-in-t-register.s;   10; `$t7` is relied on after the call at line 9
            plus;  overwrites-argument.s; 13; returns the block `b`, which already existed
            plus;  short-block.s;         17; outside the block of 4 bytes that `sbrk` gave at line 15
            plus;  unboxed.s;             13; `42` (set at line 13) in `$v0`, which is not the address of a new block
            """, quoteCharacter = '"')
    void theFirstMessageOfAWrongSamplePointsAtItsMistake(String routine, String file, int line, String words) {
        Result result = grade("mips-" + routine, Answers.sample("mips-" + routine, file));
        Check first = result.checks().stream()
                .filter(check -> check.mistake() != null)
                .findFirst()
                .orElseThrow();

        assertThat(first.message().en()).contains(words);
        assertThat(first.line()).as(first.message().en()).isEqualTo(line);
    }

    static Stream<Labelled> answers() {
        String frame = "addi $sp, $sp, -8";
        Stream<Labelled> edits = Stream.of(
                edited(
                        "force",
                        "large frame",
                        "right",
                        frame,
                        "subu $sp, $sp, 400",
                        "addi $sp, $sp, 8",
                        "addu $sp, $sp, 400"),
                edited("force", "tag read as a byte", "right", "lw $t0, 0($a0)", "lbu $t0, 0($a0)"),
                edited(
                        "force",
                        "forgets list cells",
                        "runtime-error",
                        "ble $t0, $t1, done",
                        "beqz $t0, done | beq $t0, $t1, done"),
                edited("force", "counts on a zero register", "uninitialised", "li $t1, 2", "addi $t1, $t7, 2"),
                edited(
                        "force",
                        "scratch in $gp",
                        "saved-register",
                        "thawed: lw $a0, 4($a0)",
                        "thawed: lw $gp, 4($a0) | move $a0, $gp"),
                edited("force", "scratch in $fp", "saved-register", "li $t1, 2", "li $fp, 2 | move $t1, $fp"),
                edited("force", "zeroes $s5", "saved-register", "li $t1, 2", "li $t1, 2 | li $s5, 0"),
                edited("force", "frame not popped", "stack-pointer", "addi $sp, $sp, 8", "addi $sp, $sp, 4"),
                edited(
                        "force",
                        "thunk in LO",
                        "clobbered-register",
                        "jalr $t0",
                        "mtlo $a0 | jalr $t0 | mflo $t0 | sw $t0, 0($sp)"),
                edited(
                        "force",
                        "thunk in a float",
                        "clobbered-register",
                        "jalr $t0",
                        "mtc1 $a0, $f22 | jalr $t0 | swc1 $f22, 0($sp)"),
                edited(
                        "force",
                        "thunk in $k0",
                        "clobbered-register",
                        "jalr $t0",
                        "move $k0, $a0 | jalr $t0 | sw $k0, 0($sp)"),
                edited("force", "no link", "wrong-return", "jalr $t0", "jr $t0"),
                edited(
                        "force",
                        "calls the closure twice",
                        "wrong-calls",
                        "jalr $t0",
                        "jalr $t0 | lw $a1, 0($sp) | lw $a1, 4($a1) | lw $t0, 4($a1) | jalr $t0"),
                edited(
                        "force",
                        "returns the thunk",
                        "wrong-result",
                        "sw $a0, 4($t0)",
                        "sw $a0, 4($t0) | move $a0, $t0"),
                edited(
                        "force",
                        "wipes the closure",
                        "wrong-heap",
                        "lw $t0, 4($a1)",
                        "lw $t0, 4($a1) | sw $zero, 0($a1)"),
                edited(
                        "force",
                        "writes past the thunk",
                        "outside-block",
                        "sw $a0, 4($t0)",
                        "sw $a0, 4($t0) | sw $a0, 8($t0)"),
                edited("force", "prints", "wrong-output", "li $t1, 2", "li $t1, 2 | li $v0, 1 | syscall"),
                edited(
                        "plus",
                        "declares force",
                        "right",
                        "plus:",
                        ".extern force 4 | .globl force | .globl plus | plus:"),
                edited(
                        "force",
                        "checks the tags that it relies on",
                        "right",
                        "lw $t0, 4($a1)",
                        "lw $t0, ($a1) | tnei $t0, 2 | lw $t0, 4($a1)",
                        "sw $t1, 0($t0)",
                        "lw $t2, ($t0) | tnei $t2, 3 | sw $t1, 0($t0)"),
                edited(
                        "force",
                        "forces the closure too",
                        "right",
                        "lw $a1, 4($a0)",
                        "lw $a0, 4($a0) | jal force | move $a1, $a0"),
                edited("plus", "larger block", "right", "li $a0, 8", "li $a0, 16"),
                edited("plus", "a block too many", "right", "syscall", "syscall | li $v0, 9 | syscall"),
                edited(
                        "plus",
                        "word by word",
                        "right",
                        "li $a0, 8",
                        "li $a0, 4",
                        "sw $t0, 4($v0)",
                        "move $t1, $v0 | li $v0, 9 | syscall | sw $t0, ($v0) | move $v0, $t1"),
                edited("plus", "counts on the zeros of sbrk", "right", "sw $zero, 0($v0)", ""),
                edited("plus", "wrong tag", "wrong-result", "sw $zero, 0($v0)", "sw $a0, 0($v0)"),
                edited("plus", "tag from an unset register", "uninitialised", "sw $zero, 0($v0)", "sw $t6, 0($v0)"),
                edited("plus", "sum in half a word", "wrong-result", "sw $t0, 4($v0)", "sh $t0, 4($v0)"),
                edited("plus", "two bytes for two words", "outside-block", "li $a0, 8", "li $a0, 2"),
                edited(
                        "plus",
                        "result in $a0",
                        "not-a-new-block",
                        "sw $t0, 4($v0)",
                        "sw $t0, 4($v0) | move $a0, $v0 | li $v0, 0"),
                edited("plus", "reads force's result in $v0", "clobbered-register", "lw $t0, 4($a0)", "lw $t0, 4($v0)"),
                edited("plus", "forces the integer", "wrong-argument", "jal force", "lw $a0, 4($a0) | jal force"),
                edited(
                        "plus",
                        "returns the argument added to 0",
                        "not-a-new-block",
                        "add $t0, $t0, $t1",
                        "move $v0, $a0 | beqz $t0, out | add $t0, $t0, $t1",
                        "lw $ra",
                        "out: lw $ra"),
                edited("plus", "home slot in the caller's frame", "caller-frame", frame, "sw $a0, 0($sp) | " + frame));
        return Stream.of(Answers.written("force"), Answers.written("plus"), edits)
                .flatMap(Function.identity());
    }

    @ParameterizedTest
    @MethodSource("answers")
    void anAnswerIsJudgedByWhatItDoes(Labelled answer) {
        Result result = grade(answer.exercise(), answer.text());

        assertThat(result.status()).as(messages(result)).isEqualTo(Status.GRADED);
        assertThat(result.hasFullMarks())
                .as(messages(result))
                .isEqualTo(answer.verdict().equals("right"));
        if (!result.hasFullMarks()) {
            assertThat(result.checks())
                    .as(messages(result))
                    .extracting(Check::mistake)
                    .contains(answer.verdict());
        }
    }

    @Test
    void doingNothingEarnsLittle() {
        assertThat(grade("mips-force", "force: jr $ra").score()).isLessThan(new BigDecimal("0.4"));
        assertThat(grade("mips-plus", "plus: jr $ra").score()).isZero();
    }

    @Test
    void aSlipOnTheConventionAloneCostsHalfOfAScenario() {
        Result result = grade("mips-plus", Answers.sample("mips-plus", "sum-in-t-register.s"));

        assertThat(result.checks().get(0).verdict()).isEqualTo(Verdict.PARTIAL);
        assertThat(result.score()).isBetween(BigDecimal.ONE, new BigDecimal("1.5"));
    }

    @Test
    void anEndlessLoopIsNamedByItsLines() {
        assertThat(messages(grade("mips-force", "force: nop\nspin: nop\nj spin")))
                .contains("loop over lines 2-3");
    }

    @Test
    void aFailingProgramIsShown() {
        assertThat(messages(grade("mips-force", Answers.sample("mips-force", "no-update.s"))))
                .contains(
                        "The lazy program `let x = affiche 1 in",
                        "must print `3, 1, 7`",
                        "with your `force`, it prints `3, error");
    }

    @ParameterizedTest
    @ValueSource(strings = {"main: jr $ra", "force:", "force: jump $ra", ".data\nforce: .word 0"})
    void aTextWithNoRoutineIsUnreadable(String answer) {
        assertThat(grade("mips-force", answer).status()).isEqualTo(Status.UNREADABLE);
    }

    @Test
    void renamingTemporariesChangesNoScore() {
        Random random = new Random(1);
        List<Integer> numbers = new ArrayList<>(IntStream.range(0, 10).boxed().toList());
        answers().forEach(answer -> {
            Collections.shuffle(numbers, random);
            String renamed = Pattern.compile("\\$t(\\d)")
                    .matcher(answer.text())
                    .replaceAll(match -> "\\$t" + numbers.get(Integer.parseInt(match.group(1))));
            assertThat(grade(answer.exercise(), renamed).score())
                    .as(renamed)
                    .isEqualTo(grade(answer.exercise(), answer.text()).score());
        });
    }

    @ParameterizedTest
    @CsvSource({
        "mips-force, plain.s",
        "mips-force, saved-register.s",
        "mips-force, jr-call.s",
        "mips-plus, right-first.s"
    })
    void deletingAnyNeededInstructionLosesMarks(String exercise, String file) {
        List<String> lines = Answers.sample(exercise, file).lines().toList();
        List<String> spared = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String instruction = lines.get(i).replaceAll("#.*|^\\w+:", "").strip();
            List<String> shorter = new ArrayList<>(lines);
            shorter.set(i, lines.get(i).replace(instruction, ""));
            if (instruction.matches("[a-z].*")
                    && grade(exercise, String.join("\n", shorter)).hasFullMarks()) {
                spared.add(instruction);
            }
        }

        // The one store that is not needed writes a zero over the zero that sbrk gives.
        assertThat(spared).isEqualTo(exercise.equals("mips-plus") ? List.of("sw $0, ($v0)") : List.of());
    }
}
